// Finite-sample bounds on the mean of independent variables in [0, 1]. docs/certificate.md derives
// them. A bound with `log_odds` L fails with probability at most exp(-L).
#pragma once

namespace fairseed {

struct Moments {
  double count = 0;
  double sum = 0;
  double squares = 0;

  void Add(double value) { *this += {1, value, value * value}; }
  Moments& operator+=(const Moments& other) {
    count += other.count;
    sum += other.sum;
    squares += other.squares;
    return *this;
  }
};

// How a round is weighed, chosen before it is seen. Any centre in (0, 1) and stakes in [0, 1) give
// a valid interval.
struct Bet {
  double centre = 0;
  double lower_stake = 0;
  double upper_stake = 0;
};

// An empirical Bernstein interval that holds at every round at once, so sampling may stop whenever
// it likes. The variables of a round need not be alike, if their means average to the mean sought.
class MeanInterval {
 public:
  explicit MeanInterval(double log_odds) : log_odds_(log_odds) {}

  void Add(const Moments& round, const Bet& bet);

  double log_odds() const { return log_odds_; }
  const Moments& moments() const { return moments_; }
  double mean() const { return moments_.count > 0 ? moments_.sum / moments_.count : 0; }
  double lower() const { return LowerAt(log_odds_); }
  double LowerAt(double log_odds) const;
  double upper() const;

 private:
  struct Side {
    double weight = 0;
    double weighted_sum = 0;
    double penalty = 0;
  };

  double log_odds_;
  Moments moments_;
  Side lower_;
  Side upper_;
};

// Chernoff's bounds, which need only the mean but a count fixed in advance. The quick ones are
// closed forms that are a little wider.
double QuickChernoffLower(double mean, double count, double log_odds);
double QuickChernoffUpper(double mean, double count, double log_odds);
double ChernoffLower(double mean, double count, double log_odds);
double ChernoffUpper(double mean, double count, double log_odds);

}  // namespace fairseed
