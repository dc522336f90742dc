"""What a record can support, for the frequency template and the commands alike."""

#: Below this many peaks, a fit by L-moments points to the Bayesian method.
BAYES_ADVISED_BELOW = 30
#: A record with less chance than this of exceeding the 100-year figure so often contradicts it.
LEAST_CREDIBLE_CHANCE = 0.01
