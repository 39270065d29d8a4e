struct Edge
    src::Int
    dst::Int
end

fingerprint(network::Fairseed.Network) = Fairseed.inspect(network).fingerprint
fingerprint(ties; keywords...) = fingerprint(Fairseed.network(ties; keywords...))
from_text(text; keywords...) = Fairseed.load((content = codeunits(text),); keywords...)
sizes(network) = [group.name => group.size for group in Fairseed.inspect(network).groups]

const TIES = [(1, 2, 0.5), (2, 3, 0.25), (3, 1, 1.0)]
const PEOPLE = (age = [30, 30, missing], id = 1:3, town = [:x, :y, :y])

@testset "every form of ties gives the network of the file" begin
    expected = fingerprint(from_text("source,target,probability\n1,2,.5\n2,3,.25\n3,1,1\n"))
    p = [0.5, 0.25, 1]
    @test fingerprint(TIES) == expected
    @test fingerprint((probability = p, to = [2.0, 3, 1], from = ["1", "2", "3"])) == expected
    @test fingerprint((a = '1':'3', b = [2, 3, 1], w = p); probability = "column:w") == expected
    @test fingerprint(sparse(1:3, [2, 3, 1], p)) == expected
    @test fingerprint([0 0 1; 0.25 0 0; 0 0.5 0]; nodes = 3:-1:1) == expected
    ring = fingerprint(TIES; probability = 1 // 2)
    @test fingerprint([1 => 2, 2 => 3, 3 => 1]; probability = 0.5) == ring != expected
    @test fingerprint((Edge(i, i % 3 + 1) for i in 1:3); probability = 0.5) == ring
    found = Fairseed.inspect(Fairseed.network(TIES; nodes = 1:4, undirected = true))
    @test (found.node_count, found.arc_count, found.isolated_node_count) == (4, 6, 1)
end

@testset "groups" begin
    expected = fingerprint(TIES; groups = ["x" => [1], "y" => 2:3])
    @test fingerprint(TIES; groups = Dict(1 => "x", 2 => "y", 3 => "y")) == expected
    @test fingerprint(TIES; groups = (town = PEOPLE.town, id = 1:3)) == expected
    by(intersect) =
        sizes(Fairseed.network(TIES; groups = PEOPLE, group_by = [:age, :town], intersect))
    @test by(false) == ["age=30" => 2, "town=x" => 1, "town=y" => 2]
    @test by(true) == ["age=30 & town=x" => 1, "age=30 & town=y" => 1]
    network = @test_logs (:warn, r"such as \"9\"") match_mode = :any Fairseed.network(
        TIES; groups = ["all" => [1, 2, 3, 9]])
    @test sizes(network) == ["all" => 4]
    @test Fairseed.nodes(network, ["9", "2"]) == [9, 2]
end

@testset "triggering, tables, regrouping and files" begin
    network = Fairseed.network([]; triggering = [("c", 0.25, ["a", "b"]), ("c", 0.5, ["b"])])
    @test Fairseed.evaluate(network, ["b"]).spread.value ≈ 1.75 atol = 0.03
    tables = Fairseed.tables(BLOCKS)
    again = from_text(tables.edges_csv; groups = (content = codeunits(tables.groups_csv),))
    @test fingerprint(again) == fingerprint(BLOCKS)
    @test last.(sizes(Fairseed.generate(BLOCKS; grouping = :bfs, group_count = 4))) == fill(10, 4)
    path = tempname()
    @test occursin(path, refusal(() -> Fairseed.load(path), :io_error))
    write(path, "node,cost\nu,2\n")
    @test Fairseed.read_values(path; with_values = true) == [Messages.LabelledValue("u", 2)]
end

@testset "bad input names its cause: $cause" for (ties, keywords, cause) in Any[
    ([1 => 2], (), "probabilit"),
    ([0 1; 1 0], (), "probabilit"),
    (TIES, (probability = "column:p",), "no column `p`"),
    ([(1, 2, missing)], (), "1 -> 2 is missing"),
    ([(1, missing, 0.5)], (), "missing value"),
    ([(1, 2.0^53, 0.5)], (), "not an exact whole number"),
    ([(1, 2, 0.5), (2, 3)], (), "must all be"),
    (ones(3, 2), (), "square"),
    ((a = [0, 1], b = [1, 0]), (probability = 0.5,), "pass it as a matrix"),
    ("ties.csv", (), "load reads files"),
    (TIES, (groups = ["none" => []],), "`none` is empty"),
    (TIES, (groups = PEOPLE,), "age, town with group_by"),
    (TIES, (model = :sir,), "independent-cascade"),
]
    @test occursin(cause, refusal(() -> Fairseed.network(ties; keywords...)))
end
