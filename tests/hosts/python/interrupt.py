import signal

import fairseed

# A background job starts with SIGINT ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
calls = []


def announce(phase, fraction):
    calls.append(phase)
    if len(calls) == 2:
        print("solving", flush=True)


network = fairseed.generate(barabasi_albert={"node_count": 3000}, probability=0.2)
try:
    fairseed.solve(network, k=20, accuracy=0.0001, work_limit=1000, progress=announce)
except KeyboardInterrupt:
    print("interrupted")
print(fairseed.solve(fairseed.network([("u", "v", 0.5)]), k=1).termination)
