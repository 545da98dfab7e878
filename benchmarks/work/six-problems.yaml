title: Six Weibull lives
seed: benchmark
problems: [./weibull.yaml, ./weibull.yaml, ./weibull.yaml, ./weibull.yaml, ./weibull.yaml, ./weibull.yaml]
