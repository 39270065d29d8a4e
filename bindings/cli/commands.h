// The program's commands.
#pragma once

#include <initializer_list>
#include <string>

#include "bindings/cli/command.h"

namespace fairseed::cli {

// solve, compare, frontier
void AddSolvingCommands(Command& program);

// evaluate, verify
void AddMeasuringCommands(Command& program);

// draw, tickets, show, report
void AddSolutionCommands(Command& program);

// inspect, generate
void AddNetworkCommands(Command& program);

// Runs the command that the arguments choose, within ThisJob. Returns the exit status.
int RunProgram(const std::string& name, std::initializer_list<void (*)(Command&)> commands,
               int argc, char** argv);

}  // namespace fairseed::cli
