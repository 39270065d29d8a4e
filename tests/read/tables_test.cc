// Edge lists, and the bytes and text beneath every format.
#include <clocale>

#include "lib/network/fingerprint.h"
#include "lib/plan/streams.h"
#include "lib/read/text/limits.h"
#include "lib/report/network_tables.h"
#include "tests/read/loading.h"
#include "tests/read/zip.h"

namespace fairseed {
namespace {

constexpr const char* kClean = "source,target,probability\nAnn,Zoë,0.5\nZoë,Bo,0.07\nBo,Ann,1\n";
constexpr const char* kCleanArcs = "Bo>Ann 1; Zoë>Bo 0.07; Ann>Zoë 0.5";

std::string Gzipped(std::string_view text) { return Deflated(std::string(text), MAX_WBITS + 16); }

std::string Utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(EdgeList, ReadsEveryUsualSavingAlikeAndWithoutWarnings) {
  const std::u16string wide = u"\uFEFFAnn\tZoë\t0.5\r\nZoë\tBo\t0.07\r\nBo\tAnn\t1\r\n";
  const std::vector<std::string> savings = {
      kClean,
      "\xEF\xBB\xBFSource; Target;p\r\nAnn;Zoë;0,5\r\nZoë;Bo;0,07\r\nBo;Ann;1\r\n",
      "FROM,TO,Weight\rAnn,Zoë,50%\rZoë,Bo,7 %\rBo,Ann,100%",
      "Sender|Receiver|Chance (%)\nAnn|Zoë|50\nZoë|Bo|7\nBo|Ann|100\n",
      "Ann Zoë .5\nZoë  Bo\t7e-2\n  Bo Ann 1  \n",
      "Ann Zoë 0,5\nZoë Bo 0,07\nBo Ann 1,0\n",
      "Ann, Zoë , 0.5\n\n,,\n\u00A0Zoë,Bo\u00A0,0.07\n \nBo,Ann,1\n\x1A",
      "\"Ann \",\"Zoë\",\"0,5\"\n\"Zoë\", \"Bo\" ,\"0,07\"\n\"Bo\",\"Ann\",\"1\"\n",
      "Ties, spring term;;\n;;\nfrom;to;p;\nAnn;Zoë;0,5;\nZoë;Bo;0,07;\nBo;Ann;1;\n",
      "Our ties\nSaved by,Kim\n\nsource,target,p\nAnn,Zoë,.5\nZoë,Bo,.07\nBo,Ann,1\n",
      "sep=;\nsource;target;p\nAnn;Zoë;.5\nZoë;Bo;.07\nBo;Ann;1\n",
      ",p,note,target,source\n,.5,\"a, \"\"b\"\"\nc\",Zoë,Ann\n,.07,,Bo,Zoë\n,1,,Ann,Bo\n",
      std::string("\"\",\"V1\",\"V2\",\"p\"\n\"1\",\"Ann\",\"Zoë\",0.5\n\"2\",\"Zoë\",\"Bo\",0.07\n"
                  "\"3\",\"Bo\",\"Ann\",1\n"),
      std::string("\"from\" \"to\" \"p\"\n\"1\" \"Ann\" \"Zoë\" 0.5\n\"2\" \"Zoë\" \"Bo\" 0.07\n"
                  "\"3\" \"Bo\" \"Ann\" 1\n"),
      "# made today\n# p target source\n.5 Zoë Ann\n% aside\n.07 Bo Zoë\n#x\n1 Ann Bo\n",
      "Ann Zoë {'weight': 0.5}\nZoë Bo {'kind': 'kin', 'weight': 0.07}\nBo Ann {'weight': 1}\n",
      Utf16(wide, false),
      Utf16(wide, true),
      Utf16(wide.substr(1), false),
      Gzipped(kClean),
      Gzipped("Ann Zoë .5\n") + Gzipped("Zoë Bo .07\nBo Ann 1\n"),
  };
  for (const std::string& saving : savings) {
    const Outcome outcome = Load(saving);
    EXPECT_EQ(Arcs(outcome), kCleanArcs) << saving;
    EXPECT_EQ(Warnings(outcome), "") << saving;
  }
}

TEST(EdgeList, WarnsOfEveryGuess) {
  const Cases guesses = {
      {"Ann,Zo\xEB,0.5\nZo\xEB,Bo,0.07\nBo,Ann,1\n", "windows-1252; if \"Zoë\" is wrong"},
      {"Our ties\nAnn,Zoë,0.5\nZoë,Bo,0.07\nBo,Ann,1\n", "line 1: skipped 1 line"},
      {std::string(kClean) + "source,target,probability\n", "line 5: skipped a repeat"},
      {std::string(kClean) + "Ann,Zoë,0.5\n", "1 repeated arc"},
      {"# Nodes: 9 Edges: 7\nAnn Zoë .5\nZoë Bo .07\nBo Ann 1\n", "announces 7"},
  };
  for (const auto& [ties, warning] : guesses) {
    EXPECT_EQ(Arcs(Load(ties)), kCleanArcs) << ties;
    EXPECT_THAT(Warnings(Load(ties)), HasSubstr(warning)) << ties;
  }
  const Cases ruled = {
      {"giver,taker\nAnn,Bo\nBo,Cy\n", "pass --no-header"},
      {"Al,Bo\nCy,Di\n", "pass --header"},
      {"giver,taker\n1,2\n2,3\n", "pass --no-header"},
      {"#a #b\n#b #c\n", "read \"#a\" as data"},
      {"2 3\n2.0 4\n", "\"2.0\" and \"2\" count as two nodes"},
      {"Ann Bo\nann Bo\n", "\"Ann\" and \"ann\" count as two nodes"},
      {"1.23457E+11 5\n", "rounded"},
      {kClean, "--probability replaces"},
  };
  for (const auto& [ties, warning] : ruled) {
    EXPECT_THAT(Load(ties, Rule("0.1"))->remarks.warnings, testing::Contains(HasSubstr(warning)));
  }
}

TEST(EdgeList, KeepsLabelsAsTyped) {
  ExpectArcs({
      {"7 3000000000 1", "7>3000000000 1"},
      {"007 7 1\n99999999999999999999 2.0 .5", "007>7 1; 99999999999999999999>2.0 0.5"},
      {"Ann Lee,Bo Ray,0.5\nBo Ray,Cy Tan,1", "Ann Lee>Bo Ray 0.5; Bo Ray>Cy Tan 1"},
      {"\"Lee, A\" \"Ray; B\" 0.5", "Lee, A>Ray; B 0.5"},
      {"from,to,p\n\"Big\" Al,O'Neil,.5", "\"Big\" Al>O'Neil 0.5"},
      {"source,a,.5\na,target,1", "source>a 0.5; a>target 1"},
      {"Nan,Na,.5", "Nan>Na 0.5"},
      {"3e+05 1 .5\n1 300000 1", "300000>1 0.5; 1>300000 1"},
  });
  ExpectArcs({{"v1 v2\nv2 v3", "v1>v2 1; v2>v3 1"},
              {"user1 user2\nuser3 user4", "user1>user2 1; user3>user4 1"},
              {"p q\nq r", "p>q 1; q>r 1"}},
             Rule("1"));
}

TEST(EdgeList, HonoursStatedDirection) {
  ExpectArcs({
      {"# Undirected graph: x\na b .5", "b>a 0.5; a>b 0.5"},
      {"% sym weighted\na b .5", "b>a 0.5; a>b 0.5"},
      {"% asym weighted\na b .5", "a>b 0.5"},
      {"Source,Target,Type,Id,Weight\na,b,Undirected,0,.5\nb,c,Directed,1,1",
       "b>a 0.5; a>b 0.5; b>c 1"},
  });
  EXPECT_EQ(Arcs(Load("% sym\na b .5", [](LoadSpec& spec) { spec.undirected = false; })),
            "a>b 0.5");
  std::string path;
  for (int node = 0; node < 60; ++node) absl::StrAppend(&path, node, " ", node + 1, " .5\n");
  EXPECT_THAT(Warnings(Load(path)), HasSubstr("--undirected"));
  EXPECT_EQ(Warnings(Load(path + "1 0 .5")), "");
}

TEST(EdgeList, ObeysOptions) {
  ExpectArcs({{"x,y,trust,p\na,b,.25,1", "a>b 0.25"}}, Rule("column:Trust"));
  ExpectArcs({{"a b 7 .25", "a>b 0.25"}}, Rule("column:4"));
  ExpectArcs({{"a:b:.5", "a>b 0.5"}}, [](LoadSpec& spec) { spec.edges.delimiter = ":"; });
  ExpectArcs({{"\xDF\xED\xE0,b,.5", "Яна>b 0.5"}},
             [](LoadSpec& spec) { spec.edges.encoding = "windows-1251"; });
  for (const bool header : {false, true}) {
    const Outcome outcome = Load("from to\na b", [&](LoadSpec& spec) {
      spec.edges.header = header;
      spec.diffusion.probability = "1";
    });
    EXPECT_EQ(Arcs(outcome), header ? "a>b 1" : "a>b 1; from>to 1");
  }
}

TEST(EdgeList, NamesLineAndCause) {
  ExpectRefusals({
      {"a b .5\nb c", "ties, line 2: the probability is missing"},
      {"a b\nb c .5", "line 1: the probability is missing"},
      {"a b .5\nb c NaN", "line 2: \"NaN\""},
      {"a b NaN\nc d .5", "line 1: \"NaN\""},
      {"a b .5\r\nb c -1", "line 2: \"-1\""},
      {"a b .5\rb c 3", "line 2: \"3\" in column \"3\" is not a probability"},
      {"1 2 1082040961", "timestamp"},
      {"source,target,weight\na,b,4", "looks like a count"},
      {"source,target,weight\na,b,1", "--probability column:weight"},
      {"a b\nb c", "uniform:LOW,HIGH, weighted-cascade or trivalency"},
      {"a,b,0,5\nb,c,0,25", "column:NAME"},
      {"source,target,p\na,b,0,5", "line 2: the row has 4 fields"},
      {"source,target,p,prob\na,b,1,1", "both \"p\" and \"prob\""},
      {"source,target,p\n\"x\ny\",b,1\n,a,1", "line 4: the source is missing"},
      {"source,target,p\na,b,1\n\"c,d,1\ne,f,1", "line 3: a quote opens"},
      {"a b .5\nc d 1\na b .25",
       "line 3: the arc from \"a\" to \"b\" was already given (ties, line 1)"},
      {"a\nb\n", "a source and a target"},
      {"% bip\n1 1", "two-mode"},
      {"", "empty"},
      {"source,target,p\n", "no nodes"},
      {"PK\x03\x04rest", "zip archive that is damaged"},
      {"{\"nodes\": []}", "JSON"},
      {"a,b,1\n\xCC\xE0\xF0\xE8\xFF,b,1", "line 2: \"\\xcc"},
      {"Zoë,b,1\nZo\xEB,c,1", "--encoding"},
      {Gzipped(kClean).substr(0, 30), "cut short"},
  });
  ExpectRefusals({{kClean, "no column or attribute \"trust\""}}, Rule("column:trust"));
  ExpectRefusals({{kClean, "\"klingon\" is not known"}},
                 [](LoadSpec& spec) { spec.edges.encoding = "klingon"; });
  const Outcome absent = Load("", [](LoadSpec& spec) { spec.edges.content.reset(); });
  EXPECT_THAT(Refusal(absent, absl::StatusCode::kNotFound), HasSubstr("cannot read ties"));
}

TEST(EdgeList, RefusesPastItsLimits) {
  EXPECT_THAT(LimitRefusal(Load("a b 1\nb " + std::string(5000, 'x') + " 1")),
              HasSubstr("line 2: the target"));
  EXPECT_THAT(LimitRefusal(Load(std::string(kMaxLineBytes + 1, 'x'))), HasSubstr("line 1"));
  const std::string part = Gzipped(std::string(1'000'000, '\n'));
  std::string bomb;
  for (int i = 0; i < 1000; ++i) bomb += part;
  EXPECT_THAT(LimitRefusal(Load(bomb)), HasSubstr("decompresses"));
}

TEST(EdgeList, IgnoresTheLocale) {
  if (std::setlocale(LC_ALL, "de_DE") == nullptr) GTEST_SKIP() << "the locale de_DE is absent";
  const std::string arcs = Arcs(Load("a b 0.25\nb c 1"));
  EXPECT_STREQ(std::setlocale(LC_NUMERIC, nullptr), "de_DE");
  std::setlocale(LC_ALL, "C");
  EXPECT_EQ(arcs, "a>b 0.25; b>c 1");
}

TEST(EdgeList, CanBeCancelled) {
  LoadSpec spec;
  spec.edges = Content("ties", kClean);
  Monitor monitor(nullptr, [](const char*, double) { return true; });
  EXPECT_TRUE(absl::IsCancelled(LoadNetwork(spec, monitor).status()));
}

TEST(Tables, ReadBackAsTheSameNetwork) {
  for (int trial = 0; trial < 200; ++trial) {
    Rng rng = Stream(0, Purpose::kSearch).At(trial);
    NetworkInput input;
    input.labels = {"a,b", "c;d", "\"e\"", "# f", "g\nh", "NA", "source", "0", "1", "2.5", "i j"};
    rng.Shuffle(input.labels);
    for (int arc = 0; arc < 1 + trial % 9; ++arc) {
      input.sources.push_back(static_cast<Node>(rng.Below(5)));
      input.targets.push_back(static_cast<Node>(5 + rng.Below(5)));
    }
    input.diffusion.probability = "uniform:0,1";
    if (trial % 2 == 0) input.groups = {{"x, y", {0, 1, 2}}, {"NA", {2, 7}}};
    Monitor monitor;
    const Network network = BuildNetwork(input, monitor)->network;
    const Tables tables = *WriteTables(network, monitor);
    const Outcome outcome =
        Load(tables.edges, [&](LoadSpec& spec) { spec.groups = Content("groups", tables.groups); });
    ASSERT_TRUE(outcome.ok()) << outcome.status() << tables.edges << tables.groups;
    EXPECT_EQ(Fingerprint(outcome->network), Fingerprint(network)) << tables.edges << tables.groups;
  }
}

}  // namespace
}  // namespace fairseed
