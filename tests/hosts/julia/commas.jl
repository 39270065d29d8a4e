using Fairseed

const LC_ALL = 6
ccall(:setlocale, Cstring, (Cint, Cstring), LC_ALL, "de_DE.UTF-8")
from_file = Fairseed.load("ties.txt")
from_rule = Fairseed.network(["a" => "b", "a" => "c"]; probability = 0.25)
stored = Vector{UInt8}(Fairseed.to_json(Fairseed.problem(from_file; k = 1)))
for network in (from_file, from_rule, Fairseed.network(Fairseed.open_problem(stored).network))
    spread = Fairseed.evaluate(network, ["a"]).spread.value
    ccall(:printf, Cint, (Cstring, Cdouble...), "%.1f\n", spread)
end
Libc.flush_cstdio()
