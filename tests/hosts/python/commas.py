import locale

import fairseed

locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
from_file = fairseed.load("ties.txt")
from_rule = fairseed.network([("a", "b"), ("a", "c")], probability=0.25)
stored = fairseed.to_json(fairseed.problem(from_file, k=1)).encode()
for network in from_file, from_rule, fairseed.network(fairseed.open_problem(stored).network):
    print(locale.format_string("%.1f", fairseed.evaluate(network, ["a"]).spread.value))
