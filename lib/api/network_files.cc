// The requests that read files.
#include <utility>

#include "lib/api/network_diffusion.h"
#include "lib/api/network_operations.h"
#include "lib/api/options.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/read/load.h"
#include "lib/read/memory/table_text.h"

namespace fairseed {
namespace {

template <typename T>
std::span<const T> Span(const google::protobuf::RepeatedField<T>& items) {
  return {items.data(), static_cast<std::size_t>(items.size())};
}

std::vector<std::string_view> Views(const google::protobuf::RepeatedPtrField<std::string>& texts) {
  return {texts.begin(), texts.end()};
}

std::vector<MemoryColumn> Columns(const google::protobuf::RepeatedPtrField<v1::Column>& messages) {
  std::vector<MemoryColumn> columns;
  for (const v1::Column& column : messages) {
    columns.push_back({column.name(), Views(column.texts()), Span(column.numbers())});
  }
  return columns;
}

MemoryGraph GraphFromMessage(const v1::Graph& message) {
  return {Views(message.labels()),
          Span(message.sources()),
          Span(message.targets()),
          Span(message.entries()),
          message.has_undirected() ? std::optional(message.undirected()) : std::nullopt,
          Columns(message.tie_attributes()),
          Columns(message.node_attributes())};
}

FileSpec FileFromMessage(const v1::File& message) {
  FileSpec file;
  file.path = message.path();
  if (message.has_content()) file.content = message.content();
  file.encoding = message.encoding();
  file.delimiter = message.delimiter();
  if (message.has_header()) file.header = message.header();
  file.sheet = message.sheet();
  if (message.has_graph()) file.graph = GraphFromMessage(message.graph());
  if (message.has_table()) {
    file.table = {Columns(message.table().columns()), Views(message.table().row_names())};
    file.header = file.header.value_or(HasHeader(*file.table));
  }
  return file;
}

absl::Status ReadQuotaRows(const v1::File& file, Monitor& monitor, v1::LabelledValues& message) {
  FAIRSEED_ASSIGN_OR_RETURN(const std::vector<QuotaRow> rows,
                            LoadQuotas(FileFromMessage(file), monitor));
  for (const QuotaRow& row : rows) {
    v1::Quota& quota = *message.add_quotas();
    quota.set_group(row.group);
    quota.set_least(row.least);
    if (row.most) quota.set_most(*row.most);
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<CheckedNetwork> NetworkFromFiles(const v1::LoadRequest& request, Monitor& monitor) {
  if (!request.has_edges()) return Invalid("a load request needs the file of ties, `edges`");
  if (!v1::NetworkFormat_IsValid(request.format()) ||
      !v1::GroupsFormat_IsValid(request.groups_format())) {
    return absl::UnimplementedError("the request names a format that this version does not know");
  }
  static_assert(static_cast<int>(NetworkFormat::kNodeLink) == v1::NetworkFormat_MAX);
  static_assert(static_cast<int>(GroupsFormat::kNamedLines) == v1::GroupsFormat_MAX);
  LoadSpec spec;
  spec.edges = FileFromMessage(request.edges());
  spec.format = static_cast<NetworkFormat>(request.format());
  if (request.has_groups()) spec.groups = FileFromMessage(request.groups());
  spec.groups_format = static_cast<GroupsFormat>(request.groups_format());
  spec.group_by.assign(request.group_by().begin(), request.group_by().end());
  spec.intersect = request.intersect();
  if (request.has_undirected()) spec.undirected = request.undirected();
  FAIRSEED_ASSIGN_OR_RETURN(spec.diffusion, DiffusionFromMessage(request.diffusion()));
  spec.largest_component = request.largest_component();
  spec.source_column = request.source_column();
  spec.target_columns.assign(request.target_columns().begin(), request.target_columns().end());
  spec.tie_column = request.tie_column();
  spec.relation = request.relation();
  spec.missing.assign(request.missing().begin(), request.missing().end());
  spec.split = request.split();
  spec.ids_within = request.ids_within();
  spec.reverse = request.reverse();
  spec.nodes = Views(request.nodes());
  for (const v1::TriggeringRow& row : request.triggering()) {
    spec.triggering.push_back({row.node(), row.probability(), Views(row.sources())});
  }
  spec.people_columns.assign(request.people_columns().begin(), request.people_columns().end());
  spec.probability_columns.assign(request.probability_columns().begin(),
                                  request.probability_columns().end());
  FAIRSEED_ASSIGN_OR_RETURN(spec.threads, api::ReadThreads(request.threads()));
  return LoadNetwork(spec, monitor);
}

absl::Status ReadValues(const v1::ReadValuesRequest& request, Monitor& monitor,
                        v1::LabelledValues& message) {
  if (request.as_quotas()) return ReadQuotaRows(request.file(), monitor, message);
  FAIRSEED_ASSIGN_OR_RETURN(std::vector<LabelledValue> values,
                            LoadValues(FileFromMessage(request.file()), request.with_values(),
                                       monitor, request.decimal_mark()));
  for (LabelledValue& value : values) {
    v1::LabelledValue& entry = *message.add_values();
    entry.set_label(std::move(value.label));
    entry.set_value(value.value);
  }
  return absl::OkStatus();
}

}  // namespace fairseed
