// Writes zip archives without the library that reads them.
#pragma once

#include <zlib.h>

#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <utility>

namespace fairseed {

using ZipParts = std::map<std::string, std::string>;  // Contents by path.

// Each number comes with its width in bytes.
inline std::string LittleEndian(std::initializer_list<std::pair<std::uint64_t, int>> numbers) {
  std::string bytes;
  for (const auto& [number, width] : numbers) {
    for (int byte = 0; byte < width; ++byte) bytes += static_cast<char>(number >> (8 * byte));
  }
  return bytes;
}

// Bare, unless `window_bits` asks for a wrapper.
inline std::string Deflated(std::string content, int window_bits = -MAX_WBITS) {
  z_stream stream{};
  deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, window_bits, 1, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, content.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(content.data());
  stream.avail_in = static_cast<uInt>(content.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

inline std::string Zipped(const ZipParts& parts) {
  constexpr int kVersion = 20;
  std::string body;
  std::string directory;
  for (const auto& [path, content] : parts) {
    const std::string packed = Deflated(content);
    const uLong checksum =
        crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size());
    const std::string entry = LittleEndian({{kVersion, 2},
                                            {0, 2},
                                            {Z_DEFLATED, 2},
                                            {0, 4},
                                            {checksum, 4},
                                            {packed.size(), 4},
                                            {content.size(), 4},
                                            {path.size(), 2},
                                            {0, 2}});
    directory.append("PK\1\2").append(LittleEndian({{kVersion, 2}})).append(entry);
    directory.append(LittleEndian({{0, 6}, {0, 4}, {body.size(), 4}})).append(path);
    body.append("PK\3\4").append(entry).append(path).append(packed);
  }
  return body + directory + "PK\5\6" +
         LittleEndian({{0, 4},
                       {parts.size(), 2},
                       {parts.size(), 2},
                       {directory.size(), 4},
                       {body.size(), 4},
                       {0, 2}});
}

}  // namespace fairseed
