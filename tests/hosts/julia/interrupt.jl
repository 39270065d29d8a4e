using Fairseed

Base.exit_on_sigint(false)  # As at the REPL.
calls = 0
announce(phase, fraction) = (global calls += 1) == 2 && println("solving")

network = Fairseed.generate(barabasi_albert = (node_count = 3000,), probability = 0.2)
try
    Fairseed.solve(network; k = 20, accuracy = 0.0001, work_limit = 1000, progress = announce)
catch error
    println(error isa InterruptException ? "interrupted" : error)
end
println(Fairseed.solve(Fairseed.network([("u", "v", 0.5)]); k = 1).termination)
