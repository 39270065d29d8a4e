import ctypes
import ctypes.util
import importlib
import sys
from pathlib import Path


def register_schema():
    """As code that protoc generated does, with the C++ runtime in view of all libraries too."""
    ctypes.CDLL(ctypes.util.find_library("protobuf"), ctypes.RTLD_GLOBAL)
    from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

    pool = descriptor_pool.Default()
    for file in descriptor_pb2.FileDescriptorSet.FromString(Path("schema.binpb").read_bytes()).file:
        pool.AddSerializedFile(file.SerializeToString())
    return message_factory.GetMessageClass(pool.FindMessageTypeByName("fairseed.v1.Solution"))


if sys.argv[1] == "protobuf":
    register_schema()
fairseed = importlib.import_module("fairseed")
solution = fairseed.solve(fairseed.network([("u", "v", 0.5)]), k=1)
theirs = register_schema().FromString(fairseed.to_bytes(solution))
print(fairseed.open_solution(theirs.SerializeToString()).termination)
