"""Prints Spark Connect's messages, enums and methods as JSON, from the descriptors in the installed pyspark."""

import importlib
import importlib.util
import json
import sys
import types

from google.protobuf import descriptor_pb2

# Empty stand-ins for the packages above the descriptors, which would import pandas, pyarrow and grpc.
home = importlib.util.find_spec("pyspark").submodule_search_locations[0]
for name in ["pyspark", "pyspark.sql", "pyspark.sql.connect", "pyspark.sql.connect.proto"]:
    sys.modules[name] = types.ModuleType(name)
    sys.modules[name].__path__ = ["/".join([home, *name.split(".")[1:]])]
base = importlib.import_module("pyspark.sql.connect.proto.base_pb2").DESCRIPTOR

messages, enums = {}, {}


def short(descriptor):
    return descriptor.full_name.removeprefix("spark.connect.")


def describe(message):
    if short(message) in messages:
        return
    fields = messages[short(message)] = {}
    for field in message.fields:
        kind = descriptor_pb2.FieldDescriptorProto.Type.Name(field.type).removeprefix("TYPE_").lower()
        if field.message_type:
            kind = short(field.message_type)
            describe(field.message_type)
        if field.enum_type:
            enums[short(field.enum_type)] = {value.name: value.number for value in field.enum_type.values}
        fields[field.name] = [field.number, kind, *(["repeated"] if field.is_repeated else [])]


methods = {}
for method in base.services_by_name["SparkConnectService"].methods:
    methods[method.name] = [short(method.input_type), short(method.output_type)]
    describe(method.input_type)
    describe(method.output_type)

json.dump({"messages": messages, "enums": enums, "methods": methods}, sys.stdout)
