// The bytes are cut between fields, and long lists between values. Each piece is then a message of
// its own, which is checked and parsed as any other is.
#include "lib/api/saved/network_pieces.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <string>
#include <vector>

#include "fairseed/v1/problem.pb.h"
#include "google/protobuf/arena.h"
#include "lib/api/binary.h"
#include "lib/api/wire.h"
#include "lib/base/pages.h"
#include "lib/base/slices.h"
#include "lib/base/status_macros.h"

namespace fairseed::api {
namespace {

// A piece and its copies fit a core's cache. A wave is what memory holds twice.
constexpr std::size_t kNetworkPieceBytes = 1 << 16;
constexpr std::size_t kNetworkPiecesInWave = 1024;

// The lists that tasks write in place.
enum LongList : std::uint8_t { kLabelList, kSourceList, kTargetList, kProbabilityList, kNoList };
using ListSizes = std::array<std::size_t, kNoList>;

LongList ListOf(int field_number) {
  switch (field_number) {
    case v1::Network::kLabelsFieldNumber:
      return kLabelList;
    case v1::Network::kSourcesFieldNumber:
      return kSourceList;
    case v1::Network::kTargetsFieldNumber:
      return kTargetList;
    case v1::Network::kProbabilitiesFieldNumber:
      return kProbabilityList;
    default:
      return kNoList;
  }
}

// Those that are no list. The last value counts, so they are parsed together.
bool IsSetting(int field_number) {
  return field_number == v1::Network::kNodeCountFieldNumber ||
         field_number == v1::Network::kUndirectedFieldNumber ||
         field_number == v1::Network::kDiffusionFieldNumber ||
         field_number == v1::Network::kThreadsFieldNumber;
}

std::size_t CountPacked(LongList list, std::string_view values) {
  return list == kProbabilityList ? values.size() / sizeof(double) : CountVarints(values);
}

struct NetworkPiece {
  std::string_view bytes;
  int packed_field = 0;  // Whose values the bytes are; 0 if they are whole fields.
  ListSizes sizes = {};
  ListSizes starts = {};
};

class PieceReader {
 public:
  explicit PieceReader(Workers& workers) : workers_(workers) {}

  absl::Status Cut(std::string_view bytes) {
    while (!bytes.empty()) {
      const char* const start = bytes.data();
      const std::optional<WireField> field = TakeField(bytes);
      if (!field) return NotA(v1::Problem::default_instance());
      const LongList list = ListOf(field->number);
      const bool is_packed =
          list != kLabelList && list != kNoList && field->type == WireType::kDelimited;
      if (IsSetting(field->number)) {
        settings_.append(start, bytes.data());
      } else if (is_packed && field->bytes.size() > kNetworkPieceBytes) {
        CutValues(*field);
      } else {
        NetworkPiece& piece = AddField({start, bytes.data()});
        if (list != kNoList) piece.sizes[list] += is_packed ? CountPacked(list, field->bytes) : 1;
      }
    }
    return absl::OkStatus();
  }

  absl::StatusOr<MessageInput> Read(bool consume) {
    google::protobuf::Arena arena;
    FAIRSEED_ASSIGN_OR_RETURN(const v1::Network* const settings, ParseFields(settings_, arena));
    FAIRSEED_ASSIGN_OR_RETURN(input_, InputFromMessage(*settings, workers_.monitor()));
    FAIRSEED_RETURN_IF_ERROR(PlacePieces());
    for (std::span rest(pieces_); !rest.empty();) {
      const std::span wave = rest.first(std::min(rest.size(), kNetworkPiecesInWave));
      rest = rest.subspan(wave.size());
      FAIRSEED_RETURN_IF_ERROR(ReadWave(wave));
      const std::string_view read(pieces_[0].bytes.data(), wave.back().bytes.data());
      if (consume) ReturnPages(read.data(), read.size());
    }
    return std::move(input_);
  }

 private:
  NetworkPiece& AddField(std::string_view field) {
    if (!pieces_.empty()) {
      NetworkPiece& last = pieces_.back();
      if (last.packed_field == 0 && last.bytes.data() + last.bytes.size() == field.data() &&
          last.bytes.size() + field.size() <= kNetworkPieceBytes) {
        last.bytes = {last.bytes.data(), last.bytes.size() + field.size()};
        return last;
      }
    }
    return pieces_.emplace_back(NetworkPiece{field});
  }

  void CutValues(const WireField& field) {
    const bool holds_varints = ListOf(field.number) != kProbabilityList;
    for (std::string_view rest = field.bytes; !rest.empty();) {
      std::size_t size = std::min(rest.size(), kNetworkPieceBytes);
      while (holds_varints && size < rest.size() && ContinuesVarint(rest[size - 1])) ++size;
      pieces_.push_back({rest.substr(0, size), field.number});
      rest.remove_prefix(size);
    }
  }

  static Slices SlicesOf(std::span<const NetworkPiece> pieces) {
    std::size_t size = 0;
    for (const NetworkPiece& piece : pieces) size += piece.bytes.size();
    constexpr std::size_t kBytesInParsingStep = 16;
    return {pieces.size(), size / kBytesInParsingStep};
  }

  void ForLists(const auto& visit) {
    visit(input_.network.labels, kLabelList);
    visit(input_.network.sources, kSourceList);
    visit(input_.network.targets, kTargetList);
    visit(input_.network.probabilities, kProbabilityList);
  }

  absl::Status PlacePieces() {
    FAIRSEED_RETURN_IF_ERROR(Sweep(workers_, SlicesOf(pieces_), [&](std::size_t i) {
      const LongList list = ListOf(pieces_[i].packed_field);
      if (list != kNoList) pieces_[i].sizes[list] = CountPacked(list, pieces_[i].bytes);
    }));
    ForLists([&](auto& items, LongList list) {
      std::size_t size = 0;
      for (NetworkPiece& piece : pieces_) {
        piece.starts[list] = size;
        size += piece.sizes[list];
      }
      items.reserve(size);
    });
    return absl::OkStatus();
  }

  absl::Status ReadWave(std::span<const NetworkPiece> wave) {
    ForLists([&](auto& items, LongList list) {
      const std::size_t size = wave.back().starts[list] + wave.back().sizes[list];
      if (size > items.size()) GrowTo(items, size, workers_);
    });
    const Slices slices = SlicesOf(wave);
    std::vector<MessageInput> others(slices.size());
    FAIRSEED_RETURN_IF_ERROR(TryEach(workers_, slices.size(), [&](std::size_t slice) {
      for (std::size_t i = slices.begin(slice); i < slices.end(slice); ++i) {
        FAIRSEED_RETURN_IF_ERROR(ReadPiece(wave[i], others[slice]));
      }
      return absl::OkStatus();
    }));
    const auto take = [](auto& all, auto& more) {
      std::ranges::move(more, std::back_inserter(all));
    };
    for (MessageInput& other : others) {
      take(input_.network.groups, other.network.groups);
      take(input_.network.triggering, other.network.triggering);
      take(input_.network.people_columns, other.network.people_columns);
      take(input_.probability_columns, other.probability_columns);
    }
    return absl::OkStatus();
  }

  absl::Status ReadPiece(const NetworkPiece& piece, MessageInput& others) {
    std::string packed;
    if (piece.packed_field != 0) {
      AppendField({piece.packed_field, WireType::kDelimited, 0, piece.bytes}, packed);
    }
    google::protobuf::Arena arena;
    FAIRSEED_ASSIGN_OR_RETURN(const v1::Network* const message,
                              ParseFields(packed.empty() ? piece.bytes : packed, arena));
    const auto place = [&](const auto& parsed, auto& items, LongList list) {
      if (static_cast<std::size_t>(parsed.size()) != piece.sizes[list]) return false;
      std::copy(parsed.begin(), parsed.end(), items.data() + piece.starts[list]);
      return true;
    };
    NetworkInput& network = input_.network;
    const bool is_as_counted =
        place(message->labels(), network.labels, kLabelList) &&
        place(message->sources(), network.sources, kSourceList) &&
        place(message->targets(), network.targets, kTargetList) &&
        place(message->probabilities(), network.probabilities, kProbabilityList);
    if (!is_as_counted) return NotA(v1::Problem::default_instance());
    AddNestedLists(*message, others);
    return absl::OkStatus();
  }

  // Within a Problem, so that errors speak of one.
  static absl::StatusOr<const v1::Network*> ParseFields(std::string_view fields,
                                                        google::protobuf::Arena& arena) {
    std::string wrapped;
    AppendField({v1::Problem::kNetworkFieldNumber, WireType::kDelimited, 0, fields}, wrapped);
    v1::Problem& problem = *v1::Problem::default_instance().New(&arena);
    FAIRSEED_RETURN_IF_ERROR(Parse(wrapped, problem));
    return &problem.network();
  }

  Workers& workers_;
  std::string settings_;
  std::vector<NetworkPiece> pieces_;
  MessageInput input_;
};

}  // namespace

absl::StatusOr<MessageInput> ReadNetworkInPieces(std::span<const std::string_view> parts,
                                                 bool consume, Workers& workers) {
  PieceReader reader(workers);
  for (const std::string_view part : parts) FAIRSEED_RETURN_IF_ERROR(reader.Cut(part));
  return reader.Read(consume);
}

}  // namespace fairseed::api
