// Reads the ordinary rows of a large table on every thread, ahead of a reader that goes row by row.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "lib/read/tables/table.h"

namespace fairseed {

// The text ahead is cut at line ends, and a task gathers each piece's rows into a Batch, up to the
// first that needs its turn: any that would raise a remark or an error. A batch is used only if the
// reader arrives exactly at its start, which a quoted line end can prevent. So the outcome is that
// of reading in order, wherever the cuts fall.
template <typename Batch>
class ReadAhead {
 public:
  struct Steps {
    // Empties a batch. On any thread.
    std::function<void(Batch&)> reset;
    // Adds the row, or returns false to leave it to the reader. On any thread.
    std::function<bool(const Records& row, Batch&)> gather;
    // Optional. Completes a batch that has its rows. On any thread.
    std::function<void(Batch&)> finish;
    // Takes a batch in its turn. Its rows' lines count from `first_line` as 0.
    std::function<void(Batch&, std::size_t first_line)> take;
    // Optional. Says that batches of so many rows are about to be taken, all past this offset.
    std::function<void(std::size_t row_count, std::size_t offset)> announce = {};
  };

  ReadAhead(const Table& table, Steps steps)
      : table_(table), steps_(std::move(steps)), end_(table.text().content.size()) {
    if (end_ < kLeastBytes) next_start_ = end_ + 1;
  }

  // A Table::Shortcut: takes the batches that start where the cursor is, and moves it past them.
  void operator()(Records& cursor) {
    while (cursor.offset() >= next_start_ && cursor.offset() < end_) {
      if (next_ == piece_count_) GatherWave(cursor);
      Piece& piece = pieces_[next_++];
      next_start_ = piece.end;
      if (cursor.offset() != piece.start) continue;
      steps_.take(piece.batch, cursor.place().next_line);
      cursor.Pass(piece.reached);
    }
  }

 private:
  // A smaller table is read before threads would help.
  static constexpr std::size_t kLeastBytes = 1 << 20;
  static constexpr std::size_t kPieceBytes = 1 << 16;
  // Labels that are new in a wave are numbered on one thread, so the first waves are short.
  static constexpr std::size_t kPiecesInFirstWave = 64;
  static constexpr std::size_t kMostPiecesInWave = 256;
  static constexpr std::size_t kCacheLineBytes = 64;

  struct Piece {
    std::size_t start = 0;
    std::size_t end = 0;
    std::size_t row_count = 0;
    Records::Place reached;
    Batch batch;
    char apart[kCacheLineBytes];  // From the next piece, which another thread writes.
  };

  void GatherWave(const Records& cursor) {
    pieces_.resize(std::clamp(2 * pieces_.size(), kPiecesInFirstWave, kMostPiecesInWave));
    next_ = piece_count_ = 0;
    for (std::size_t at = cursor.offset(); at < end_ && piece_count_ < pieces_.size();) {
      Piece& piece = pieces_[piece_count_++];
      piece.start = at;
      piece.end = at = cursor.LineAfter(at + kPieceBytes);
    }
    table_.text().workers.ForEach(piece_count_, [&](std::size_t i) {
      Gather(cursor, pieces_[i]);
      if (steps_.finish) steps_.finish(pieces_[i].batch);
    });
    std::size_t row_count = 0;
    for (std::size_t i = 0; i < piece_count_; ++i) row_count += pieces_[i].row_count;
    if (steps_.announce) steps_.announce(row_count, cursor.offset());
  }

  void Gather(const Records& cursor, Piece& piece) const {
    Records row = cursor.Between(piece.start, piece.end);
    steps_.reset(piece.batch);
    for (piece.row_count = 0;; ++piece.row_count) {
      piece.reached = row.place();
      if (!row.Next()) break;
      if (!table_.IsOrdinary(row) || !steps_.gather(row, piece.batch)) return;
    }
    if (row.status().ok()) piece.reached = row.place();
  }

  const Table& table_;
  Steps steps_;
  std::size_t end_;
  std::vector<Piece> pieces_;
  std::size_t piece_count_ = 0;
  std::size_t next_ = 0;
  std::size_t next_start_ = 0;
};

}  // namespace fairseed
