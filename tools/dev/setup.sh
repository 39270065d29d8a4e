# Installs what a command needs, and nothing else.

say() { printf '== [%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*" >&2; }

fail() {
  echo "dev: $*" >&2
  exit 1
}

on_debian_12() { grep -qsx 'VERSION_CODENAME=bookworm' /etc/os-release; }

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "sudo is missing; as root, run: $*"
  fi
}

# need PACKAGE...: installs these Debian packages, or names them on another system.
need() {
  if ! on_debian_12; then
    echo "dev: this step needs your system's equivalents of the Debian packages: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  as_root apt-get update -qq
  # A machine that has just started is often still installing its own updates.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "${missing[@]}" >/dev/null
}

venv=$root/build/venv

# need_python PACKAGE...: installs these into $venv, at the versions of constraints.txt.
need_python() {
  need python3 python3-venv ca-certificates
  [[ -x $venv/bin/pip ]] || python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check \
    --constraint "$root/tools/dev/constraints.txt" "$@"
}
