# Formatting, style and types.

# sources NAME...: the project's files with one of these name patterns.
sources() {
  local name names=()
  for name in "$@"; do names+=(-o -name "$name"); done
  find . \( -name .git -o -name build -o -name 'build-*' \) -prune -o \
    -type f \( "${names[@]:1}" \) -print0
}

lint_format() {
  need clang-format
  sources '*.c' '*.cc' '*.h' '*.java' '*.js' | xargs -0 clang-format --dry-run -Werror
}

lint_tidy() {
  need clang-tidy python3 "${mpi_packages[@]}"
  configure_with_tests
  cmake --build build --parallel "$jobs" --target fairseed_proto
  python3 tools/dev/tidy.py "$jobs"
}

lint_schema() {
  need_python buf-bin
  "$venv/bin/buf" lint
  "$venv/bin/buf" format --diff --exit-code
}

lint_ruff() {
  need_python ruff
  "$venv/bin/ruff" check
  "$venv/bin/ruff" format --diff
}

lint_shell() {
  need shellcheck
  # The parts share variables, which shellcheck sees only when it reads them as one script.
  cat dev tools/dev/*.sh | shellcheck -
  sources '*.sh' | { grep -zv '^./tools/dev/' || true; } | xargs -0 shellcheck -e SC2016 .ci/run
}

# The Python package is checked in a step of its own, with its dependencies.
lint_mypy() {
  need_python matplotlib mypy
  sources '*.py' | grep -zE '^./(examples|tools|tests/benchmarks)/' | xargs -0 -r "$venv/bin/mypy"
}
