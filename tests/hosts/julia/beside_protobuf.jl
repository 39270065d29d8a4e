# ProtoBuf.jl is pure Julia; what can clash is the C++ runtime that another package brings.
using Libdl

ARGS[1] == "protobuf" && dlopen("libprotobuf", RTLD_GLOBAL | RTLD_LAZY)
using Fairseed
solution = Fairseed.solve(Fairseed.network([("u", "v", 0.5)]); k = 1)
dlopen("libprotobuf", RTLD_GLOBAL | RTLD_LAZY)
println(Fairseed.open_solution(Vector{UInt8}(Fairseed.to_json(solution))).termination)
