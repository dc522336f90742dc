"""When a record counts as short, for the frequency template and the commands alike."""

#: Below this many peaks, a fit by L-moments points to the Bayesian method.
BAYES_ADVISED_BELOW = 30
