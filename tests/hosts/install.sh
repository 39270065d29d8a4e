#!/usr/bin/env bash
# Installs each host's package as a user would, from an archive and from a git URL, and then deletes
# the checkout that they came from. Leaves FOLDER/{archive,git}/{python,r,julia}: commands that run
# each language with that one install. Every install compiles the core, through ccache if present.
# Usage: install.sh FOLDER
set -euo pipefail
cd "$(dirname "$0")/../.."
folder=$(realpath "${1:?usage: install.sh FOLDER}")
checkout=$folder/checkout
url=file://$checkout

if command -v ccache >/dev/null; then
  export CMAKE_C_COMPILER_LAUNCHER=ccache CMAKE_CXX_COMPILER_LAUNCHER=ccache
  # scikit-build-core would call the compiler by another name, and so miss the cache.
  export CC=${CC:-cc} CXX=${CXX:-c++}
fi

# The files as they are now, committed or not.
copy_checkout() {
  mkdir "$checkout"
  tar -c --exclude=.git --exclude=./build --exclude='./build-*' . | tar -x -C "$checkout"
  git -C "$checkout" init --quiet
  git -C "$checkout" add --all
  git -C "$checkout" -c user.name=test -c user.email=test@fairseed.invalid commit --quiet -m Copy
  git -C "$checkout" clean --quiet -dfx
}

# launcher ROUTE/HOST VARIABLE COMMAND...: runs COMMAND with VARIABLE naming that install's folder.
launcher() {
  mkdir -p "$folder/$1-packages"
  printf '#!/usr/bin/env bash\nexec env %s"$@"\n' \
    "$(printf '%q ' "$2=$folder/$1-packages" "$(command -v "$3")" "${@:4}")" >"$folder/$1"
  chmod +x "$folder/$1"
}

archive_python() {
  python -m build --sdist --outdir "$folder" "$checkout/bindings/python"
}

archive_r() {
  R CMD build "$checkout/bindings/r"
}

archive_julia() {
  tar -C "$checkout/bindings" -czhf "$folder/Fairseed.tar.gz" julia
}

install_python() {
  local source=("$folder"/fairseed-*.tar.gz)
  [[ $1 == git ]] && source=("git+$url#subdirectory=bindings/python")
  python -m pip install --no-deps --no-cache-dir --target "$1/python-packages" "${source[@]}"
}

install_r() {
  if [[ $1 == git ]]; then
    git/r -e "remotes::install_git('$url', subdir = 'bindings/r', dependencies = FALSE)"
  else
    R CMD INSTALL --library=archive/r-packages fairseed_*.tar.gz
  fi
  "$1/r" -e 'library(fairseed)'
}

install_julia() {
  # An empty registry keeps Pkg from downloading one; the package needs none.
  mkdir -p "$1/julia-packages/registries/Empty"
  printf '%s\n' 'name = "Empty"' 'uuid = "00000000-0000-4000-8000-000000000000"' 'repo = ""' \
    '[packages]' >"$1/julia-packages/registries/Empty/Registry.toml"
  if [[ $1 == git ]]; then
    git/julia -e "import Pkg; Pkg.add(url = \"$url\", subdir = \"bindings/julia\")"
  else
    tar -C archive/julia-packages -xzf Fairseed.tar.gz
    archive/julia -e 'import Pkg; Pkg.develop(path = "archive/julia-packages/julia"); Pkg.build()'
  fi
  "$1/julia" -e 'using Fairseed'
}

# step COMMAND...: runs it quietly, and shows its output if it fails.
step() {
  local log=$folder/${1}_${2:-}.log
  echo "$*" >&2
  (trap '(($? == 0)) || cat "$log" >&3' EXIT && "$@") 3>&2 >"$log" 2>&1
}

# each_host ACTION [ROUTE]: for the three hosts at once.
each_host() {
  local host job jobs=() status=0
  for host in python r julia; do
    step "$1_$host" "${@:2}" &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do wait "$job" || status=1; done
  return $status
}

copy_checkout
cd "$folder"
for route in archive git; do
  launcher $route/python PYTHONPATH python
  launcher $route/r R_LIBS Rscript
  launcher $route/julia JULIA_DEPOT_PATH julia --startup-file=no -O0
done
each_host archive
each_host install git
rm -rf "$checkout"
each_host install archive
