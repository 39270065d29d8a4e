// Chances for a budget's choices: each from 0 to 1, and together what the included leave of k.
#pragma once

#include <span>
#include <vector>

#include "lib/coverage/budget.h"
#include "lib/strategy/strategy.h"

namespace fairseed {

// What the chances sum to.
double FreeSeeds(const Budget& budget);

// The same chance for every choice.
std::vector<double> EvenChances(const Budget& budget);

// The chances that a strategy gives to the choices, made to sum as they should.
std::vector<double> ChancesOf(const Strategy& strategy, const Budget& budget, Node node_count);

// Moves to the nearest point whose items are from 0 to 1 and sum to `total`.
void ProjectChances(std::span<double> point, double total);

// Makes chances that are nearly right sum to `total`, leaving zeros alone where it can.
void RepairChances(std::span<double> chances, double total);

Independent ToIndependent(std::span<const double> chances, const Budget& budget, Node node_count);

}  // namespace fairseed
