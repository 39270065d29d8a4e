const SOLUTION = Fairseed.solve(BLOCKS; k = 2, accuracy = 0.05)

shown(value) = sprint(show, MIME("text/plain"), value)

@testset "known optimum of $method" for (method, value) in Any[
    ("lottery", 3 / 4), ("independent", 5 / 8), (:fixed_maximin, 1 / 2)]
    solution = Fairseed.solve(PAIR; k = 1, method)
    @test solution.evaluation.ex_ante.value ≈ value atol = 0.03
    @test Fairseed.evaluate(PAIR, solution).ex_ante.value ≈ value atol = 0.03
    @test Fairseed.evaluate(PAIR, solution.strategy).ex_ante.value ≈ value atol = 0.03
    @test sum(row.probability for row in Fairseed.rows(solution, :seeds)) ≈ 1 atol = 0.03
end

@testset "keywords reach the library" begin
    solution = Fairseed.solve(
        BLOCKS; k = 2, candidates = 20:39, include = 35, deadline = 0, budget = 3,
        costs = Dict(node => 1.5 for node in 0:39), rng_seed = typemax(UInt64), accuracy = 0.05)
    problem = solution.problem
    @test (length(problem.candidates), problem.include, problem.deadline) == (20, ["35"], 0)
    @test unique(cost.value for cost in problem.costs) == [1.5]
    @test solution.options.rng_seed == typemax(UInt64)
    @test solution.evaluation.spread.value ≈ 2
    @test SOLUTION.problem.deadline === nothing
end

@testset "bad keywords name their cause: $cause" for (keywords, cause) in Any[
    ((acuracy = 0.1,), "acuracy"),
    ((method = "best",), "one of lottery, independent, fixed-maximin"),
    ((rng_seed = -1,), "rng_seed must be an integer"),
    ((rng_seed = Int128(2)^64,), "rng_seed must be an integer"),
    ((rng_seed = 2.0^53,), "rng_seed must be an integer"),
    ((candidates = [],), "may not be 0 or empty"),
    ((include = ["q"],), "q"),
]
    @test occursin(cause, refusal(() -> Fairseed.solve(PAIR; k = 1, keywords...)))
end

@testset "other refusals" begin
    @test refusal(() -> Fairseed.solve(PAIR; k = 1, ex_post_floor = 0.9), :infeasible) != ""
    @test occursin("rng_seed", refusal(() -> Fairseed.draw(SOLUTION)))
    both = (barabasi_albert = (node_count = 9,), stochastic_block = (sizes = [3],))
    @test occursin("not both", refusal(() -> Fairseed.generate(; both...)))
end

@testset "draws, also through raw bytes" begin
    draws = Fairseed.draw(SOLUTION; rng_seed = 0, count = 20)
    @test draws ⊆ [set.seeds for set in SOLUTION.strategy.lottery.sets]
    @test Fairseed.draw(SOLUTION; rng_seed = 0, first = 7, count = 13) == draws[8:20]
    request = Fairseed.to_bytes(Messages.DrawRequest(solution = SOLUTION, rng_seed = UInt64(0)))
    @test Fairseed.call(:draw, request) == Fairseed.to_bytes(Messages.Draws([Messages.Draw(draws[1])]))
end

@testset "saving and opening $name" for name in ("plan.fairseed", "plan.json")
    path = joinpath(mktempdir(), name)
    Fairseed.save(SOLUTION, path)
    @test Fairseed.open_solution(path) == SOLUTION
    @test_throws FairseedError Fairseed.open_solution(read(path)[1:end-20])
    Fairseed.save(Fairseed.problem(BLOCKS; k = 2), path)
    problem = Fairseed.open_problem(path)
    @test Fairseed.solve(problem; accuracy = 0.05) == SOLUTION
    @test fingerprint(problem.network) == fingerprint(BLOCKS)
    @test readdir(dirname(path)) == [name]
end

@testset "a problem goes between a network and a file" for large_form in (false, true)
    path = joinpath(mktempdir(), "problem.bin")
    stated = (k = 2, exclude = [3], deadline = 0, node_weights = [i => 2 for i in 0:39])
    expected = Fairseed.problem(BLOCKS; stated...)
    saved = Fairseed.save_problem(BLOCKS, path; large_form = large_form, stated...)
    @test (saved.size, saved.large_form) == (filesize(path), large_form)
    @test Fairseed.open_problem(path) == expected
    for source in (path, read(path))
        network, demands = Fairseed.load_problem(source; threads = 2)
        @test keys(demands) == keys(stated)
        @test Fairseed.problem(network; demands...) == expected
    end
    @test_throws FairseedError Fairseed.load_problem(read(path)[1:end-3])
end

@testset "text, tables and the page" begin
    @test occursin("likeliest seeds", shown(SOLUTION))
    @test occursin("40 nodes", shown(BLOCKS))
    @test repr(Messages.Estimate(0.5, 0, 1)) == "Estimate(value = 0.5, lower = 0.0, upper = 1.0)"
    @test [row.size for row in Fairseed.rows(SOLUTION)] == [30, 10]
    path = tempname()
    @test Fairseed.report(SOLUTION, path; title = "Frühling").html == read(path, String)
    @test occursin("Frühling", read(path, String))
    @test occursin("Default 0.95", string(@doc Fairseed.solve))
end

@testset "compare and frontier" begin
    result = Fairseed.compare(PAIR; k = 1, methods = [:lottery, :spread], budgets = 1:2)
    @test [row.ex_ante for row in Fairseed.rows(result)] ≈ [0.75, 0.5, 1, 1] atol = 0.04
    result = Fairseed.compare(PAIR; k = 1, ex_post_floor = 0.1, methods = [:lottery, :uniform])
    @test Fairseed.rows(result)[2].ex_ante === missing
    @test occursin(result.rows[2].refusal, shown(result))
    frontier = Fairseed.frontier(BLOCKS; k = 2, point_count = 3, accuracy = 0.05)
    @test [length(Fairseed.draw(point; rng_seed = 1)[1]) for point in frontier.points] == [2, 2, 2]
    @test count(==('\n'), shown(frontier)) == 4
end

@testset "progress" begin
    large = Fairseed.generate(barabasi_albert = (node_count = 3000,), probability = 0.2)
    endless(progress) = Fairseed.solve(large; k = 20, accuracy = 0.0001, work_limit = 1000, progress)
    calls = 0
    ending = try
        endless((phase, fraction) -> (calls += 1) == 3).termination
    catch error
        string(error.status)
    end
    @test ending == "cancelled" && calls >= 3
    @test_throws DivideError endless((phase, fraction) -> 1 ÷ 0)
end

@testset "a campaign takes columns, quotas and scenarios" begin
    people = (id = ["u", "v", "w"], size = [1, 3, 1], site = ["a", "a", "b"])
    ties = (source = ["u"], target = ["v"], probability = [0.5], high = [1.0])
    network = Fairseed.network(
        ties; groups = people, group_by = "site", people_columns = ["size"],
        probability_columns = ["high"])
    plan = Fairseed.solve(
        network; k = 1, already = ["w"], acceptance = 0.5, node_weights_column = "size",
        quotas = [(group = "site=a", least = 1)], scenario = ["0", "column:high"])
    @test [each.optimum for each in plan.evaluation.scenarios] ≈ [0.375, 0.5] atol = 0.03
    result = Fairseed.evaluate(
        network, ["v"]; objective = "welfare:0", already = ["w"], acceptance = 0.5,
        node_weights = Dict("u" => 1, "v" => 3, "w" => 1))
    @test result.equivalent_coverage.value ≈ 0.375^0.8 atol = 0.02
end

@testset "verify tells the right network from another" begin
    verification = Fairseed.verify(BLOCKS, SOLUTION; rng_seed = 7)
    @test verification.stands
    @test occursin("The claims stand", shown(verification))
    @test Fairseed.verify(PAIR, SOLUTION; rng_seed = 7).findings[1].verdict == "fails"
end

@testset "a record has the draws and what fixes them" begin
    record = Fairseed.draw_record(SOLUTION; rng_seed = 5, first = 3, count = 2)
    drawn = Fairseed.draw(SOLUTION; rng_seed = 5, first = 3, count = 2)
    @test [draw.seeds for draw in record.draws] == drawn
    @test (record.rng_seed, record.first, record.mode) == (5, 3, "sets")
    @test record.solution_digest == Fairseed.tickets(SOLUTION).solution_digest
end

@testset "tickets and other results have pages" begin
    solution = Fairseed.solve(PAIR; k = 1)
    tickets = Fairseed.tickets(solution, PAIR; count = 2)
    @test sort([range.seeds for range in tickets.ranges]) == [["u"], ["v"]]
    @test tickets.evaluation.ex_ante.value ≈ 3 / 4 atol = 0.03
    @test occursin("2 equally likely tickets", Fairseed.report(tickets).html)
    @test occursin("Methods compared", Fairseed.report(Fairseed.compare(PAIR; k = 1)).html)
    @test occursin("Each dot is a person", Fairseed.report(solution; network = PAIR).html)
end
