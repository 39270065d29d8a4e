@testset "the wire format agrees with the library's protobuf" begin
    problem = Messages.Problem(
        k = 2.5, k_in_expectation = true, include = ["Zoë", "李"], deadline = 0,
        costs = [Messages.LabelledValue("a", 1e-300)],
        network = Messages.Network(sources = [0, 127, 128, 2^32 - 1], probabilities = [0.0, 0.1]))
    request = Messages.SolveRequest(
        problem, "tsang-rounded", Messages.Options(rng_seed = typemax(UInt64)))
    json = """{"method": "METHOD_TSANG_ROUNDED", "options": {"rng_seed": "18446744073709551615"},
      "problem": {"k": 2.5, "k_in_expectation": true, "include": ["Zoë", "李"], "deadline": 0,
        "costs": [{"label": "a", "value": 1e-300}],
        "network": {"sources": [0, 127, 128, 4294967295], "probabilities": [0, 0.1],
                    "diffusion": {}}}}"""
    theirs = Fairseed.call_for_bytes(Fairseed.fairseed_from_json, "SolveRequest", json, sizeof(json))
    @test Fairseed.to_bytes(request) == theirs
    @test Fairseed.decode(Messages.SolveRequest, theirs) == request
end

@testset "fields of later versions are passed over" begin
    later = UInt8[0xf8, 0x01, 0x05, 0xfd, 0x01, 1, 2, 3, 4, 0xfa, 0x01, 0x01, 0x00]
    known = Messages.Estimate(0.5, 0.25, 1)
    @test Fairseed.decode(Messages.Estimate, [later; Fairseed.to_bytes(known)]) == known
end
