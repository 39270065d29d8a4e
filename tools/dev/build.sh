# Builds the C++ code, and runs the tests that need no other language's package.

build_packages=(g++ cmake ninja-build pkg-config protobuf-compiler libprotobuf-dev libabsl-dev
  coinor-libclp-dev libhwy-dev libcli11-dev zlib1g-dev libexpat1-dev
  libminizip-dev ccache)
test_packages=(libgtest-dev libgmock-dev libcmocka-dev libbenchmark-dev locales python3)
mpi_packages=(libopenmpi-dev openmpi-bin)

# Ninja's default of two more jobs than cores only costs memory here.
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# With relative paths, the builds inside the host packages find these objects in the cache.
export CCACHE_BASEDIR=$root

# configure FOLDER FLAG...
configure() {
  local flags=("${@:2}")
  if command -v ccache >/dev/null; then
    flags+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache -DCMAKE_C_COMPILER_LAUNCHER=ccache)
  fi
  [[ -f $1/CMakeCache.txt ]] || flags+=(-GNinja)
  cmake -B "$1" --log-level=WARNING "${flags[@]}"
}

configure_with_tests() {
  need "${build_packages[@]}" "${test_packages[@]}"
  configure build -DFAIRSEED_BUILD_TESTS=ON
}

build_product() {
  need "${build_packages[@]}"
  grep -qsx 'FAIRSEED_BUILD_TESTS:BOOL=ON' build/CMakeCache.txt ||
    configure build -DFAIRSEED_BUILD_TESTS=OFF
  cmake --build build --parallel "$jobs" --target fairseed_programs
}

# Configuring again finds an MPI that has been installed since.
build_with_mpi() {
  command -v mpicc >/dev/null || need "${mpi_packages[@]}"
  build_product
  configure build
  cmake --build build --parallel "$jobs" --target fairseed_mpi
}

build_all() {
  configure_with_tests
  cmake --build build --parallel "$jobs"
}

test_core() {
  build_all
  ctest --test-dir build --parallel "$jobs" --output-on-failure --no-tests=error
}

test_cli() {
  build_product
  need_python pytest
  "$venv/bin/pytest" tests/cli tests/report
}

test_mpi() {
  need "${mpi_packages[@]}"
  need_python pytest
  configure_with_tests
  cmake --build build --parallel "$jobs" --target fairseed_programs mpi_collectives_test
  "$venv/bin/pytest" tests/mpi
}

test_paper() {
  build_product
  need_python matplotlib pytest
  "$venv/bin/pytest" tests/methods
}

build_benchmarks() {
  configure_with_tests
  need time
  cmake --build build --parallel "$jobs" --target fairseed_cli kernel_benchmarks critical_path
}
