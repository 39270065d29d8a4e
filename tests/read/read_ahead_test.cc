// Files that are long enough to be read in pieces: the outcome is that of reading in order.
#include <gmock/gmock.h>

#include <map>
#include <string>

#include "absl/strings/str_cat.h"
#include "lib/base/ledger.h"
#include "tests/read/loading.h"

namespace fairseed {
namespace {

using ::testing::Contains;
using ::testing::StartsWith;

constexpr Node kRingSize = 70'000;

std::string RingLabel(Node node) {
  node %= kRingSize;
  if (node % 3 == 0) return absl::StrCat("\u00E9l\u00E8ve", node);
  return absl::StrCat(node % 3 == 1 ? node : 1'000'000'000'000 + node);
}

double RingProbability(Node node) { return node / 2 % 4 / 4.0; }

// The row of tie i is line i + 2, but for what `before` puts above it.
std::string RingText(const std::map<Node, std::string>& before = {}, const char* end = "\n") {
  std::string text = absl::StrCat("source,target,probability", end);
  for (Node node = 0; node < kRingSize; ++node) {
    if (const auto found = before.find(node); found != before.end()) text += found->second;
    absl::StrAppend(&text, RingLabel(node), ",", RingLabel(node + 1), ",", RingProbability(node),
                    end);
  }
  return text;
}

NetworkInput RingInput() {
  NetworkInput input;
  for (Node node = 0; node < kRingSize; ++node) {
    input.labels.push_back(RingLabel(node));
    input.sources.push_back(node);
    input.targets.push_back((node + 1) % kRingSize);
    input.probabilities.push_back(RingProbability(node));
  }
  return input;
}

std::string FingerprintOfInput(const NetworkInput& input) {
  Monitor monitor;
  return BuildNetwork(input, monitor)->fingerprint;
}

Adjust OnThreads(int threads) {
  return [threads](LoadSpec& spec) { spec.threads = threads; };
}

TEST(ReadAhead, GivesTheNetworkThatWasWritten) {
  const std::string expected = FingerprintOfInput(RingInput());
  for (const char* end : {"\n", "\r\n", "\r"}) {
    EXPECT_EQ(Load(RingText({}, end), OnThreads(3))->fingerprint, expected);
  }
  const std::string text = RingText({{5000, "\n# a comment\n"},
                                     {30'000, "source,target,probability\n"},
                                     {40'000, "1,NA,0.5\n"},
                                     {60'000, "4,NA,0.5\n"}});
  for (const int threads : {1, 3}) {
    const Outcome outcome = Load(text, OnThreads(threads));
    EXPECT_EQ(outcome->fingerprint, expected);
    EXPECT_THAT(outcome->remarks.warnings,
                AllOf(Contains("ties, line 30004: skipped a repeat of the header"),
                      Contains(HasSubstr("2 cells with a word or code for no one (\"NA\" in line "
                                         "40005 is the first)"))));
  }
}

TEST(ReadAhead, TakesNoRowsFromWithinAQuotedCell) {
  std::string text = "source,target,note\n";
  std::string note;
  for (int line = 0; line < 20'000; ++line) note += "x,y,not a tie\n";
  for (int row = 0; row < 300; ++row) text += "a,b,\n";
  for (const char* tie : {"b,c", "c,d", "d,e", "e,f"})
    absl::StrAppend(&text, tie, ",\"", note, "\"\n");
  const auto plain = [](LoadSpec& spec) {
    spec.diffusion.probability = "0.5";
    spec.tie_column = "none";
  };
  EXPECT_EQ(Arcs(Load(text, plain)), "a>b 0.5; b>c 0.5; c>d 0.5; d>e 0.5; e>f 0.5");
  EXPECT_THAT(Refusal(Load(text + "f,g,,h\n", plain)),
              StartsWith("ties, line 80306: the row has 4"));
}

TEST(ReadAhead, NamesTheFirstFaultyLine) {
  const Cases faults = {{"1,4,1.5\n", "ties, line 20002: \"1.5\" in column"},
                        {"1,4,\n", "ties, line 20002: the probability is missing"},
                        {"1,4,0.5,7\n", "ties, line 20002: the row has 4 fields"},
                        {",4,0.5\n", "ties, line 20002: the source is missing"},
                        {"1,\xFF,0.5\n", "ties, line 20002: \"\\xff\" is not UTF-8"},
                        {std::string("1,\0\n", 4), "ties, line 20002: a zero byte"},
                        {RingLabel(9000) + "," + RingLabel(9001) + ",0.9\n",
                         "ties, line 20002: the arc from \"\u00E9l\u00E8ve9000\" to \"9001\" was "
                         "already given (ties, line 9002)"}};
  for (const auto& [row, error] : faults) {
    EXPECT_THAT(Refusal(Load(RingText({{20'000, row}, {50'000, row}}), OnThreads(3))),
                StartsWith(error));
  }
}

TEST(ReadAhead, MeetsLabelsInTheOrderOfTheFile) {
  const Outcome outcome = Load(RingText({{10'000, "Zoe,1,1\n"},
                                         {20'000, "Al,1,1\n"},
                                         {30'000, "al,zoe,1\n"},
                                         {40'000, "1e+12,1,1\n"},
                                         {50'000, "1000000000000,4,1\n"}}),
                               OnThreads(3));
  EXPECT_THAT(outcome->remarks.warnings,
              AllOf(Contains(StartsWith("\"Zoe\" and \"zoe\" count as two nodes (2 such pairs)")),
                    Contains(StartsWith("\"1e+12\" and \"1000000000000\" count as one node"))));
  EXPECT_EQ(outcome->network.node_count(), kRingSize + 5);
}

TEST(ReadAhead, GivesTheGroupsThatWereWritten) {
  NetworkInput input = RingInput();
  input.groups = {{"class=a"}, {"class=b"}, {"class=c"}};
  std::string people = "node,class,remark\n";
  const auto add = [&](Node node, std::size_t group) {
    absl::StrAppend(&people, input.labels[node], ",", input.groups[group].name.substr(6),
                    ",no remark\n");
    input.groups[group].members.push_back(node);
  };
  input.labels.emplace_back("newcomer");
  for (Node node = 0; node < kRingSize; ++node) {
    if (node == 30'000) add(kRingSize, 2);
    if (node == 40'000 || node == 60'000) add(node / 10'000, 2);
    add(node, node % 2);
  }
  const Outcome outcome = Load(RingText(), [&](LoadSpec& spec) {
    spec.groups = Content("people", people);
    spec.group_by = {"class"};
    spec.threads = 3;
  });
  EXPECT_EQ(outcome->fingerprint, FingerprintOfInput(input));
  EXPECT_THAT(outcome->remarks.warnings,
              Contains(StartsWith("people, line 40003: \"4\" has a second row")));
}

struct TaskCounter : Ledger {
  std::size_t in_loop = 0;
  std::size_t most = 0;

  void BeginPhase(const char* phase) override { is_reading = std::string_view(phase) == "reading"; }
  void BeginLoop(bool) override { in_loop = 0; }
  void EndTask() override { most = std::max(most, is_reading ? ++in_loop : 0); }
  void EndLoop() override {}

  bool is_reading = false;
};

std::size_t MostReadingTasks(const std::string& text) {
  LoadSpec spec;
  spec.edges = Content("ties", text);
  TaskCounter counter;
  Monitor monitor;
  monitor.set_ledger(&counter);
  EXPECT_TRUE(LoadNetwork(spec, monitor).ok());
  return counter.most;
}

TEST(ReadAhead, CutsOnlyLongFilesIntoTasks) {
  const std::string text = RingText();
  EXPECT_GE(MostReadingTasks(text), text.size() >> 16);
  EXPECT_EQ(MostReadingTasks(text.substr(0, text.find('\n', 500'000))), 1U);
}

}  // namespace
}  // namespace fairseed
