#include "bindings/cli/command.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <cmath>
#include <limits>

#include "absl/strings/str_replace.h"
#include "bindings/cli/failure.h"
#include "bindings/cli/files.h"
#include "bindings/cli/job.h"
#include "lib/base/from_text.h"

namespace fairseed::cli {
namespace {

template <typename Whole>
Whole ParseWhole(const std::string& text, Whole least) {
  Whole number = 0;
  if (!FromText(text, number) || number < least) {
    throw Failure("'" + text + "' is not a whole number from " + std::to_string(least) + " to " +
                  std::to_string(std::numeric_limits<Whole>::max()));
  }
  return number;
}

std::vector<std::string> SplitList(const std::string& text) {
  std::vector<std::string> items(1);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == ',') {
      items.emplace_back();
    } else {
      if (text.compare(i, 2, "\\,") == 0) ++i;
      items.back() += text[i];
    }
  }
  for (std::string& item : items) {
    item.erase(item.find_last_not_of(' ') + 1);
    item.erase(0, item.find_first_not_of(' '));
    if (item.empty()) throw Failure("'" + text + "' has an empty item");
  }
  return items;
}

// Strings in a message must be UTF-8; paths need not be.
Command::Setter TextOnly(Command::Setter set) {
  return [set = std::move(set)](const std::string& text) {
    if (!IsUtf8(text)) throw Failure("'" + text + "' is not UTF-8 text");
    set(text);
  };
}

constexpr std::size_t kFlagColumns = 32;

std::string Wrapped(const std::string& help) {
  std::string lines = report::Wrapped(help, "", 100 - kFlagColumns);
  lines.pop_back();
  return lines;
}

std::string LongName(const std::string& name) { return name.substr(name.rfind(',') + 1); }

std::string FullName(const CLI::App* app) {
  return app->get_parent() ? FullName(app->get_parent()) + ' ' + app->get_name() : app->get_name();
}

}  // namespace

double ParseNumber(const std::string& text) {
  double number = 0;
  if (!FromText(text, number) || !std::isfinite(number)) {
    throw Failure("'" + text + "' is not a number such as 3 or 0.25");
  }
  return number;
}

double ParsePositiveNumber(const std::string& text) {
  const double number = ParseNumber(text);
  if (number <= 0) throw Failure("'" + text + "' is not above 0");
  return number;
}

std::uint64_t ParseUint64(const std::string& text) { return ParseWhole<std::uint64_t>(text, 0); }
std::uint32_t ParseUint32(const std::string& text) { return ParseWhole<std::uint32_t>(text, 0); }

std::uint32_t ParsePositiveUint32(const std::string& text) {
  return ParseWhole<std::uint32_t>(text, 1);
}

int Words::Parse(const std::string& word) const {
  for (const auto& [known, value] : values) {
    if (known == word) return value;
  }
  throw Failure("'" + word + "' is not one of " + Join(", "));
}

std::string Words::Join(const std::string& separator) const {
  std::string joined;
  for (const auto& entry : values) joined += (joined.empty() ? "" : separator) + entry.first;
  return joined;
}

Command::Command(const std::string& name, const std::string& help, const std::string& version)
    : owned_(std::make_unique<CLI::App>(help, name)), app_(owned_.get()) {
  app_->set_help_flag("-h,--help", "Show this help");
  app_->set_version_flag("--version", name + ' ' + version, "Show the version");
  app_->require_subcommand(0, 1);
  app_->get_formatter()->column_width(kFlagColumns);
  app_->get_formatter()->label("REQUIRED", "(required)");
}

Command::Command(CLI::App* app) : app_(app) {}

Command::~Command() = default;

Command& Command::Subcommand(const std::string& name, const std::string& help) {
  return *subcommands_.emplace_back(new Command(app_->add_subcommand(name, help)));
}

void Command::Section(const std::string& title) { app_->option_defaults()->group(title); }

void Command::Declare(const std::string& name, const std::string& type, const std::string& help,
                      Setter set) {
  const auto take = [name, repeatable = type.ends_with("..."),
                     set = std::move(set)](const CLI::results_t& texts) {
    try {
      if (texts.size() > 1 && !repeatable) throw Failure("it is given more than once");
      for (const std::string& text : texts) {
        // An unset shell variable must not pass for a default.
        if (text.empty()) throw Failure("the value is empty");
        set(text);
      }
    } catch (const Failure& failure) {
      throw Failure(LongName(name) + ": " + failure.what());
    }
    return true;
  };
  app_->add_option(name, CLI::callback_t(take), Wrapped(help))
      ->type_name(type)
      ->take_all()
      ->required(name[0] != '-');
}

void Command::Value(const std::string& name, const std::string& type, const std::string& help,
                    Setter set) {
  Declare(name, type, help, TextOnly(std::move(set)));
}

void Command::Required(const std::string& name, const std::string& type, const std::string& help,
                       Setter set) {
  Value(name, type, help, std::move(set));
  app_->get_option(LongName(name))->required();
}

void Command::List(const std::string& name, const std::string& type, const std::string& help,
                   Setter add) {
  Value(name, type + ",...", help, [add = std::move(add)](const std::string& text) {
    for (const std::string& item : SplitList(text)) add(item);
  });
}

void Command::Flag(const std::string& name, const std::string& help, std::function<void()> set) {
  app_->add_flag_callback(name, std::move(set), help)->disable_flag_override();
}

void Command::Either(const std::string& yes, const std::string& yes_help, const std::string& no,
                     const std::string& no_help, const std::function<void(bool)>& set) {
  Flag(yes, yes_help, [set] { set(true); });
  Flag(no, no_help, [this, set, yes, no] {
    if (app_->count(yes) > 0) throw Failure(yes + " and " + no + " exclude each other");
    set(false);
  });
}

void Command::Input(const std::string& name, const std::string& help, std::string& path) {
  Declare(name, name[0] == '-' ? "FILE" : "", help,
          [this, &path](const std::string& text) { inputs_.push_back(path = text); });
}

void Command::NumberOrInput(const std::string& name, const std::string& type,
                            const std::string& help, Setter set, std::string& path) {
  Declare(name, type, help, [this, set = std::move(set), &path](const std::string& text) {
    if (double number = 0; FromText(text, number)) return set(text);
    inputs_.push_back(path = text);
  });
}

void Command::OptionalInput(const std::string& name, const std::string& help, std::string& path) {
  Input(name, help, path);
  app_->get_option(name)->required(false);
}

void Command::Output(const std::string& name, const std::string& help, std::string& path) {
  Declare(name, "FILE", help,
          [this, &path](const std::string& text) { outputs_.push_back(path = text); });
}

std::string Command::GivenIn(const std::string& section) const {
  for (const CLI::Option* option : app_->parse_order()) {
    if (option->get_group() == section) return option->get_name();
  }
  return "";
}

// Declaring every command's flags would take longer than some solves.
void Command::WhenChosen(std::function<void()> declare) {
  app_->preparse_callback([declare = std::move(declare)](std::size_t) { declare(); });
}

Command& Command::Chosen() {
  for (const auto& subcommand : subcommands_) {
    if (subcommand->app_->parsed()) return subcommand->Chosen();
  }
  return *this;
}

void Command::Main(int argc, char** argv) {
  const auto hint = [&] { return "; see '" + FullName(Chosen().app_) + " --help'"; };
  const auto help = [&] {
    const CLI::App* parent = Chosen().app_->get_parent();
    return absl::StrReplaceAll(Chosen().app_->help(parent ? FullName(parent) : ""),
                               {{"\n\n\n", "\n\n"}});
  };
  try {
    app_->parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    return Print(std::string(version.what()) + '\n');
  } catch (const CLI::CallForHelp&) {
    return Print(help());
  } catch (const CLI::ParseError& error) {
    // A misspelt flag is the likelier cause of whatever else is wrong.
    const std::vector<std::string> extras = app_->remaining(true);
    throw Failure((extras.empty() ? error.what() : "'" + extras[0] + "' is not understood") +
                  hint());
  }
  Command& chosen = Chosen();
  if (!chosen.run_) {
    Words names;
    for (const auto& next : chosen.subcommands_)
      names.values.emplace_back(next->app_->get_name(), 0);
    throw Failure("choose one of " + names.Join(", ") + hint());
  }
  CheckPaths(chosen.inputs_, chosen.outputs_);
  ThisJob().Begin(FullName(chosen.app_), std::ranges::count(chosen.inputs_, "-") > 0);
  chosen.run_();
}

}  // namespace fairseed::cli
