#include "lib/base/random.h"

#include <Random123/philox.h>

namespace fairseed {

std::array<std::uint64_t, 4> Philox(const std::array<std::uint64_t, 4>& counter,
                                    const std::array<std::uint64_t, 2>& key) {
  const philox4x64_ctr_t block =
      philox4x64_R(10, {{counter[0], counter[1], counter[2], counter[3]}}, {{key[0], key[1]}});
  return {block.v[0], block.v[1], block.v[2], block.v[3]};
}

}  // namespace fairseed
