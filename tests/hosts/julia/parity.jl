using DelimitedFiles
using Fairseed

function read_table(path, textual)
    cells, header = readdlm(path, ',', String; header = true)
    column(i) = i in textual ? cells[:, i] : parse.(Float64, cells[:, i])
    return (; (Symbol(header[i]) => column(i) for i in 1:3)...)
end

for case in ("names", "numbers")
    edges = read_table("$case/edges.csv", case == "names" ? (1, 2) : ())
    people = read_table("$case/nodes.csv", case == "names" ? (1, 2) : (2,))
    network = Fairseed.network(edges; groups = people, group_by = [:town, :age], intersect = true)
    for seed in parse.(UInt64, ARGS)
        solution = Fairseed.solve(network; k = 3, accuracy = 0.05, rng_seed = seed, threads = 3)
        Fairseed.save(solution, "$case/julia-$seed.fairseed")
        draws = Fairseed.draw(solution; rng_seed = seed, count = 8)
        write("$case/julia-$seed.txt", join(join(drawn, '\t') * '\n' for drawn in draws))
    end
end
