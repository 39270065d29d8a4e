#include "lib/api/accord.h"

#include <algorithm>
#include <vector>

#include "lib/api/schema.h"
#include "lib/api/wire.h"
#include "lib/base/errors.h"
#include "lib/base/status_macros.h"
#include "lib/network/hasher.h"

namespace fairseed::api {
namespace {

// A rank's terms are a list of wire fields: the subject and value of each term in turn, then the
// message of its status, with the code as the number. The version comes first, and this form must
// stay, so that any two versions can tell that they differ.
constexpr int kTermNumber = 1;
constexpr std::size_t kTermsOfProgram = 3;  // Version, build and call.

struct Term {
  std::string_view subject;
  std::string_view value;
};

struct Stance {
  std::vector<Term> terms;
  absl::Status status;
};

void AppendText(int number, std::string_view text, std::string& bytes) {
  AppendField({number, WireType::kDelimited, 0, text}, bytes);
}

Stance ReadStance(std::string_view bytes) {
  Stance stance;
  while (const auto first = TakeField(bytes)) {
    if (const auto second = TakeField(bytes)) {
      stance.terms.push_back({first->bytes, second->bytes});
    } else {
      stance.status = absl::Status(static_cast<absl::StatusCode>(first->number - kTermNumber),
                                   std::string(first->bytes));
    }
  }
  return stance;
}

absl::Status CompareTerms(const std::vector<Stance>& stances, std::size_t count) {
  const std::vector<Term>& first = stances[0].terms;
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t rank = 1; rank < stances.size(); ++rank) {
      const std::vector<Term>& terms = stances[rank].terms;
      const std::string value(i < terms.size() ? terms[i].value : "");
      if (value == first.at(i).value) continue;
      return Invalid("rank ", rank, " differs from rank 0 in ", std::string(first[i].subject),
                     i < kTermsOfProgram
                         ? absl::StrCat(": ", value, ", not ", std::string(first[i].value))
                         : "");
    }
  }
  return absl::OkStatus();
}

absl::Status FirstRefusal(const std::vector<Stance>& stances) {
  const auto like_first = [&](const Stance& stance) { return stance.status == stances[0].status; };
  if (std::ranges::all_of(stances, like_first)) return stances[0].status;
  std::size_t rank = 0;
  while (stances[rank].status.ok()) ++rank;
  const absl::Status& status = stances[rank].status;
  return {status.code(), absl::StrCat("rank ", rank, ": ", status.message())};
}

// The entries of one field, as they stand in a message.
std::string EntriesOf(const Field& field, std::string_view message) {
  std::string entries;
  while (const auto entry = TakeUpTo(field.number, message)) AppendField(*entry, entries);
  return entries;
}

std::string HashOf(const auto&... parts) {
  Hasher hasher;
  (hasher.Add(parts), ...);
  return hasher.Digits();
}

}  // namespace

Accord::Accord(std::string_view build, std::string_view call) {
  Add("its version", FAIRSEED_VERSION);
  Add("its build", build);
  Add("its call", call);
}

void Accord::Add(std::string_view subject, std::string_view value) {
  AppendText(kTermNumber, subject, terms_);
  AppendText(kTermNumber, value, terms_);
}

void Accord::AddRequest(const google::protobuf::MessageLite& request) {
  const std::string bytes = request.SerializeAsString();
  for (const Field& field : TypeOf(request).fields) {
    const std::string subject = "the request's " + field.name;
    if (field.name != "problem" && field.name != "options") {
      Add(subject, HashOf(EntriesOf(field, bytes)));
      continue;
    }
    std::string_view rest = bytes;
    const std::string_view part = TakeUpTo(field.number, rest).value_or(WireField()).bytes;
    for (const Field& inner : field.message->fields) {
      Add(subject + '.' + inner.name, HashOf(EntriesOf(inner, part)));
    }
  }
}

void Accord::AddNetwork(const CheckedNetwork& checked) {
  Add("the network's people, ties, probabilities, model or groups", checked.fingerprint);
  std::string people;
  for (const auto& column : checked.network.people_columns) {
    people = HashOf(people, column.name, column.cells);
  }
  Add("the network's columns about people", people);
  std::string ties;
  for (const auto& column : checked.network.probability_columns) {
    ties = HashOf(ties, column.name, column.probabilities);
  }
  Add("the network's columns of probabilities", ties);
}

absl::Status Accord::Reach(const Ranks& ranks, const absl::Status& own) const {
  std::string bytes = terms_;
  AppendText(kTermNumber + static_cast<int>(own.code()), std::string(own.message()), bytes);
  const Ranks::Gathered all = ranks.Gather(bytes);
  std::vector<Stance> stances;
  stances.reserve(ranks.count());
  for (std::size_t rank = 0; rank < ranks.count(); ++rank) {
    stances.push_back(ReadStance(all.of(rank)));
  }
  // Another version or call would explain a request that does not parse.
  FAIRSEED_RETURN_IF_ERROR(CompareTerms(stances, kTermsOfProgram));
  FAIRSEED_RETURN_IF_ERROR(FirstRefusal(stances));
  return CompareTerms(stances, stances[0].terms.size());
}

absl::Status CheckSameResult(const Ranks& ranks, const std::string& result) {
  const Ranks::Gathered all = ranks.Gather(HashOf(result));
  for (std::size_t rank = 1; rank < ranks.count(); ++rank) {
    if (all.of(rank) == all.of(0)) continue;
    return absl::InternalError(absl::StrCat(
        "rank ", rank, " came to another result than rank 0; do they have the same libraries?"));
  }
  return absl::OkStatus();
}

}  // namespace fairseed::api
