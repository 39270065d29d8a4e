// Carries a task's results from the rank that ran it to the others. One function names the values,
// and serves for both packing and unpacking.
#pragma once

#include <cstddef>
#include <cstring>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "lib/base/ranks.h"
#include "lib/base/rows.h"

namespace fairseed {

class Parcel {
 public:
  static Parcel Packing(std::string& bytes) { return {&bytes, {}}; }
  static Parcel Unpacking(std::string_view bytes) { return {nullptr, bytes}; }

  // Takes plain values, spans of them, vectors, rows, optionals, and types with Carry(Parcel&).
  template <typename... Values>
  void operator()(Values&&... values) {  // NOLINT(cppcoreguidelines-missing-std-forward)
    (Move(values), ...);
  }

  bool unpacking() const { return packed_ == nullptr; }

 private:
  Parcel(std::string* packed, std::string_view unread) : packed_(packed), unread_(unread) {}

  void MoveBytes(void* data, std::size_t size) {
    if (size == 0) return;
    if (!unpacking()) {
      packed_->append(static_cast<const char*>(data), size);
      return;
    }
    if (size > unread_.size()) throw RanksFailed("a rank sent less than was due");
    std::memcpy(data, unread_.data(), size);
    unread_.remove_prefix(size);
  }

  template <typename T>
  void Move(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      MoveBytes(&value, sizeof(T));
    } else {
      value.Carry(*this);
    }
  }

  template <typename T>
  void Move(std::span<T>& values) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      MoveBytes(values.data(), values.size_bytes());
    } else {
      for (T& value : values) Move(value);
    }
  }

  template <typename T>
  void Move(std::vector<T>& values) {
    std::size_t size = values.size();
    Move(size);
    values.resize(size);
    (*this)(std::span(values));
  }

  template <typename T>
  void Move(Rows<T>& rows) {
    (*this)(rows.starts, rows.items);
  }

  template <typename T>
  void Move(std::optional<T>& value) {
    bool present = value.has_value();
    Move(present);
    if (!present) {
      value.reset();
      return;
    }
    if (!value) value.emplace();
    Move(*value);
  }

  std::string* packed_;
  std::string_view unread_;
};

}  // namespace fairseed
