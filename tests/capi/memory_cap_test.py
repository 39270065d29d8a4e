"""A host that loads the library with dlopen survives a real cap on its address space.

The caps pass the points at which a worker is the first to find memory short.
"""

import ctypes
import os
import resource
import sys
from pathlib import Path

OK, OUT_OF_MEMORY = 0, 5
GENERATE = b"""{"barabasi_albert": {"node_count": 3000}, "diffusion": {"probability": "0.2"},
                "grouping": "GROUPING_BFS", "group_count": 5}"""
SOLVE = b'{"problem": {"k": 5}, "options": {"threads": 3, "accuracy": 0.3}}'

library = ctypes.CDLL(sys.argv[1])


def message(kind, json):
    data, size = ctypes.c_void_p(), ctypes.c_size_t()
    outputs = ctypes.byref(data), ctypes.byref(size)
    assert library.fairseed_from_json(None, kind, json, ctypes.c_size_t(len(json)), *outputs) == OK
    return data, size


def solve_under_cap(network, request, spare_kib):
    data, size = ctypes.c_void_p(), ctypes.c_size_t()
    outputs = ctypes.byref(data), ctypes.byref(size)
    pages = int(Path("/proc/self/statm").read_text().split()[0])
    cap = pages * resource.getpagesize() + spare_kib * 1024
    if os.fork() == 0:
        resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
        os._exit(library.fairseed_solve(None, network, *request, *outputs))
    return os.waitstatus_to_exitcode(os.wait()[1])


def main():
    network = ctypes.c_void_p()
    generate = message(b"GenerateRequest", GENERATE)
    assert library.fairseed_network_generate(None, None, *generate, ctypes.byref(network)) == OK
    request = message(b"SolveRequest", SOLVE)
    spare = [0, *range(11600, 13000, 70), 1 << 20]
    outcomes = {solve_under_cap(network, request, kib) for kib in spare}
    assert outcomes == {OK, OUT_OF_MEMORY}, outcomes


if __name__ == "__main__":
    main()
