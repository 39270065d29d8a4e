// Results in words and tables, for people.
#pragma once

#include <string>

#include "fairseed/v1/operations.pb.h"

namespace fairseed::cli {

std::string WhatWasRead(const v1::Inspection& inspection);

std::string Summary(const v1::Inspection& inspection);
std::string Summary(const v1::Solution& solution);
std::string Summary(const v1::Evaluation& evaluation);
std::string Summary(const v1::Comparison& comparison);
std::string Summary(const v1::Frontier& frontier);
std::string Summary(const v1::Draws& draws, const v1::DrawRequest& request);

// Caveats go to standard error, so that they are seen beside JSON too.
void WarnAbout(const v1::Solution& solution);
void WarnAbout(const v1::Evaluation& evaluation);

}  // namespace fairseed::cli
