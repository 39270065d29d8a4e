# Holds the C ABI, the schema and the command line's flags to their released baselines.

baselines=tests/compatibility

# The types behind the opaque handles may change freely, so the description leaves them out.
describe_abi() {
  abidw --header-file capi/fairseed.h --drop-private-types --exported-interfaces-only \
    --no-architecture --no-corpus-path --no-comp-dir-path --no-elf-needed --no-show-locs \
    --no-parameter-names --type-id-style hash build/lib/libfairseed.so |
    sed -E "s/ path='[^']*'//"
}

describe_flags() {
  local command
  for command in solve compare frontier evaluate verify draw tickets show report inspect \
    "generate "{barabasi-albert,stochastic-block,core-periphery,groups}; do
    # shellcheck disable=SC2086
    build/bin/fairseed $command --help | grep -oE '^ +-[^ ]+' | tr -d ' ' | tr , '\n' |
      sed "s/^/$command /"
  done | LC_ALL=C sort
}

prepare_descriptions() {
  need abigail-tools
  need_python buf-bin
  configure_with_tests
  build_product
}

test_compatibility() {
  prepare_descriptions
  describe_abi >build/abi.xml
  abidiff --no-added-syms $baselines/abi.xml build/abi.xml
  "$venv/bin/buf" breaking --against $baselines/schema.binpb
  local lost
  lost=$(describe_flags | LC_ALL=C comm -13 - $baselines/flags.txt)
  [[ -z $lost ]] || fail "these released flags are gone: $lost"
}

# Only additions can be recorded: the old baselines are checked first.
lock_interfaces() {
  test_compatibility
  describe_abi >$baselines/abi.xml
  "$venv/bin/buf" build --exclude-source-info -o $baselines/schema.binpb
  describe_flags >$baselines/flags.txt
}

# Debian's protobuf is old, and later ones have removed functions. So all that includes a generated
# message is compiled against conda-forge's newest.
test_protobuf() {
  need "${build_packages[@]}"
  need_conda protobuf "libprotobuf>=7"
  local folder=$root/build/protobuf
  configure "$folder" -DFAIRSEED_BUILD_TESTS=OFF -DCMAKE_BUILD_TYPE=None \
    -D{Protobuf,absl,utf8_range}_ROOT="$cache/protobuf"
  ninja -C "$folder" proto/descriptors.inc
  "$cache/protobuf/bin/protoc" --version
  ninja -C "$folder" -t commands fairseed_cli | grep -F -- "-isystem $folder/proto " |
    grep -v build_id.cc |
    sed 's/^ccache //; s/$/ -fsyntax-only/' |
    (cd "$folder" && xargs -d '\n' -n 1 -P "$jobs" sh -c)
}
