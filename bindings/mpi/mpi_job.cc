#include "bindings/mpi/mpi_job.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <set>
#include <thread>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "bindings/mpi/cores.h"

namespace fairseed::mpi {
namespace {

using Clock = std::chrono::steady_clock;

// Ranks that run into the same error come within this long of each other.
constexpr auto kPatience = std::chrono::seconds(3);
// MPI's own wait would keep a core busy that a slower rank may need.
constexpr auto kNap = std::chrono::microseconds(200);

// A rank's note to a meeting is a byte, which is its exit status or 0, and then what it is about to
// do or why it has failed.
std::string NoteOf(int status, const std::string& text) { return static_cast<char>(status) + text; }
int StatusIn(const std::string& note) { return static_cast<unsigned char>(note[0]); }
std::string TextIn(const std::string& note) { return note.substr(1); }

std::atomic<bool> asked_to_stop = false;
std::atomic<fairseed_context*> running = nullptr;

void OnUserSignal(int /*signal*/) {
  asked_to_stop = true;
  fairseed_context_cancel(running);
}

MPI_Comm CopyOfWorld() {
  MPI_Comm copy = MPI_COMM_NULL;
  MPI_Comm_dup(MPI_COMM_WORLD, &copy);
  return copy;
}

bool AllArrive(const Communicator& place, Clock::time_point deadline) {
  MPI_Request arrival = MPI_REQUEST_NULL;
  MPI_Ibarrier(place.handle(), &arrival);
  for (int arrived = 0; Clock::now() < deadline; std::this_thread::sleep_for(kNap)) {
    MPI_Test(&arrival, &arrived, MPI_STATUS_IGNORE);
    if (arrived != 0) return true;
  }
  return false;
}

std::string MachineName() {
  std::array<char, MPI_MAX_PROCESSOR_NAME> name{};
  int size = 0;
  MPI_Get_processor_name(name.data(), &size);
  return {name.data(), static_cast<std::size_t>(size)};
}

// Prints why the ranks cannot go on, each cause once, and returns the exit status.
int Explain(const std::vector<std::string>& notes, const std::vector<std::string>& machines) {
  const auto name = [&](std::size_t rank) {
    return absl::StrCat("rank ", rank, " on ", machines[rank]);
  };
  int status = 0;
  std::set<std::string> told;
  for (std::size_t rank = 0; rank < notes.size(); ++rank) {
    const std::string& note = notes[rank];
    if (StatusIn(note) == 0 || !told.insert(note).second) continue;
    const std::size_t alike = std::ranges::count(notes, note);
    const std::string others = alike == 1 ? "" : absl::StrCat(" and ", alike - 1, " more");
    cli::Complain((alike == notes.size() ? "" : name(rank) + others + ": ") + TextIn(note));
    if (status == 0) status = StatusIn(note);
  }
  if (status != 0) return status;
  std::size_t rank = 1;
  while (notes[rank] == notes[0]) ++rank;
  cli::Complain(absl::StrCat(name(rank), " is about to ", TextIn(notes[rank]), ", but rank 0 to ",
                             TextIn(notes[0])));
  return static_cast<int>(cli::Exit::kBadInput);
}

}  // namespace

void StopEarlyOnUserSignals() {
  struct sigaction action {};
  action.sa_handler = OnUserSignal;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGUSR1, SIGUSR2}) sigaction(signal, &action, nullptr);
}

MpiJob::MpiJob() : work_(CopyOfWorld()), meetings_(CopyOfWorld()), threads_(ShareOfCores()) {}

void MpiJob::Begin(const std::string& command, bool reads_standard_input) {
  Meet(absl::StrCat("run '", command, "' of version ", fairseed_version(),
                    reads_standard_input ? " on standard input" : ""));
}

std::string MpiJob::FromLeader(const std::function<std::string()>& read) {
  return std::move(work_.Exchange(leads() ? read() : "")[0]);
}

void MpiJob::Together(fairseed_context* context, const std::function<void()>& call) {
  if (disbanded_) return call();
  if (work_.LendTo(context) != FAIRSEED_OK) throw cli::Failure(fairseed_context_message(context));
  Meet("start the work");
  {
    running = context;
    const absl::Cleanup forget = [] { running = nullptr; };
    if (asked_to_stop) fairseed_context_cancel(context);
    call();
  }
  Meet("finish the work");
  Disband();
}

int MpiJob::End(const std::optional<cli::Failure>& failure) {
  if (!disbanded_) {
    if (failure) Fail(*failure);
    Meet("end without work");
    Disband();
  }
  return Job::End(failure);
}

void MpiJob::Meet(const std::string& next) {
  AllArrive(meetings_, Clock::time_point::max());
  const std::vector<std::string> notes = meetings_.Exchange(NoteOf(0, next));
  if (std::ranges::count(notes, notes[0]) != std::ssize(notes)) Conclude(notes);
}

void MpiJob::Fail(const cli::Failure& failure) {
  const int status = static_cast<int>(failure.exit);
  if (AllArrive(meetings_, Clock::now() + kPatience)) {
    Conclude(meetings_.Exchange(NoteOf(status, failure.what())));
  }
  cli::Complain(absl::StrCat("rank ", work_.rank(), " on ", MachineName(), ": ", failure.what()));
  MPI_Abort(MPI_COMM_WORLD, status);
  std::_Exit(status);
}

void MpiJob::Conclude(const std::vector<std::string>& notes) {
  const std::vector<std::string> machines = meetings_.Exchange(MachineName());
  const int status = leads() ? Explain(notes, machines) : 0;
  Disband();
  std::exit(status);
}

// The others end with status 0, since a launcher would kill rank 0 for any other, and take that
// for the job's.
void MpiJob::Disband() {
  MPI_Finalize();
  disbanded_ = true;
  if (!leads()) std::exit(0);
}

}  // namespace fairseed::mpi
