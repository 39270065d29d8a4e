# Sanitizers and fuzzing, with Clang. They take too long to be among the test steps.

# build_sanitized address|thread [TARGET]: builds in a folder of that name.
build_sanitized() {
  local sanitizers optimization="-O1 -g1 -DNDEBUG"
  case $1 in
    address) sanitizers=address,undefined,fuzzer-no-link ;;
    thread) sanitizers=thread ;;
    *) fail "the sanitizers are: address thread" ;;
  esac
  need clang libclang-rt-dev llvm "${build_packages[@]}" "${test_packages[@]}"
  cmake -GNinja -B "build/$1" --log-level=WARNING "-DFAIRSEED_SANITIZE=$sanitizers" \
    -DCMAKE_{C_COMPILER=clang,CXX_COMPILER=clang++} -DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache \
    -DCMAKE_{C,CXX}_FLAGS_RELEASE="$optimization" -DCMAKE_UNITY_BUILD{=ON,_BATCH_SIZE=16} \
    -DFAIRSEED_BUILD_CLI=OFF \
    -DCMAKE_EXE_LINKER_FLAGS="-fsanitize-link-c++-runtime -lstdc++"
  cmake --build "build/$1" --parallel "$jobs" --target "${2:-all}"
}

sanitize() {
  build_sanitized "${1:-}"
  ctest --test-dir "build/$1" --parallel "$jobs" --output-on-failure --no-tests=error "${@:2}"
}

# fuzz SECONDS [TARGET...]: each target for that long. Later runs go on from what build/fuzz holds.
fuzz() {
  local seconds=${1:-} target targets=("${@:2}") corpus=tests/fuzz/corpus failed=()
  [[ $seconds =~ ^[1-9][0-9]*$ ]] || fail "usage: ./dev fuzz SECONDS [TARGET...]"
  ((${#targets[@]})) || mapfile -t targets < <(ls $corpus)
  for target in "${targets[@]}"; do
    [[ -d $corpus/$target ]] || fail "no fuzz target '$target'; there are: $(cd $corpus && echo *)"
  done
  build_sanitized address fuzzer
  for target in "${targets[@]}"; do
    local work=build/fuzz/$target
    mkdir -p "$work"
    if FAIRSEED_FUZZ_TARGET=$target build/address/bin/fuzzer -max_total_time="$seconds" -timeout=30 \
      -max_len=4096 -artifact_prefix="$work-" "$work" "$corpus/$target" 2>"$work.log"; then
      say "$target: $(tail -n 1 "$work.log")"
    else
      say "$target: FAILED, see $work.log"
      failed+=("$target")
    fi
  done
  ((${#failed[@]} == 0)) || fail "fuzzing found faults in: ${failed[*]}"
}
