# The formula sheet: headings, and under each a name and its formula in TeX.
Probability:
  Either event: P(A \cup B) = P(A) + P(B) - P(A \cap B)
  Conditional: P(A \mid B) = P(A \cap B) / P(B)
  Bayes' rule: P(A_i \mid B) = \frac{P(B \mid A_i) P(A_i)}{\sum_j P(B \mid A_j) P(A_j)}
  Mean: E[X] = \sum x \, p(x)
  Variance: \sigma^2 = E[X^2] - E[X]^2
  Binomial: p(k) = \binom{n}{k} p^k (1 - p)^{n - k}
  Hypergeometric: p(k) = \binom{D}{k} \binom{N - D}{n - k} / \binom{N}{n}
  Poisson: p(k) = e^{-\lambda t} (\lambda t)^k / k!
Any life law:
  Reliability: R(t) = 1 - F(t) = e^{-H(t)}
  Density: f(t) = -R'(t)
  Hazard rate: h(t) = f(t) / R(t)
  Cumulative hazard: H(t) = \int_0^t h(u) \, du
  Mean life: \text{MTTF} = \int_0^\infty R(t) \, dt
  After an age $T_0$: R(t \mid T_0) = R(T_0 + t) / R(T_0)
Exponential law:
  Reliability: R(t) = e^{-\lambda t}
  Mean life: \text{MTTF} = 1 / \lambda
  Design life: t_R = -\ln(R) / \lambda
Weibull law:
  Reliability: R(t) = e^{-(t / \theta)^\beta}
  Hazard rate: h(t) = (\beta / \theta) (t / \theta)^{\beta - 1}
  Mean life: \text{MTTF} = \theta \, \Gamma(1 + 1 / \beta)
  Variance: \sigma^2 = \theta^2 \, \Gamma(1 + 2 / \beta) - \text{MTTF}^2
  Design life: t_R = \theta (-\ln R)^{1 / \beta}
Normal and lognormal laws:
  Normal: R(t) = 1 - \Phi\left(\frac{t - \mu}{\sigma}\right)
  Lognormal: R(t) = 1 - \Phi\left(\frac{\ln t - \mu}{\sigma}\right)
  Its mean life: \text{MTTF} = e^{\mu + \sigma^2 / 2}
  Its variance: \text{MTTF}^2 (e^{\sigma^2} - 1)
Systems of independent parts:
  Series: R_s = R_1 R_2 \cdots R_n
  Parallel: R_s = 1 - (1 - R_1) \cdots (1 - R_n)
  $k$ out of $n$: R_s = \sum_{i = k}^{n} \binom{n}{i} R^i (1 - R)^{n - i}
  One cold spare: R_s(t) = e^{-\lambda t} (1 + \lambda t)
Repair at constant rates:
  Mean repair time: \text{MTTR} = 1 / \mu
  Availability: A = \frac{\mu}{\lambda + \mu} = \frac{\text{MTTF}}{\text{MTTF} + \text{MTTR}}
  Working at first: A(t) = A + (1 - A) e^{-(\lambda + \mu) t}
  Maintainability: M(t) = 1 - e^{-\mu t}
Life tests with $r$ failures, at confidence $C$:
  Time on test: T = \sum t_i + (n - r) t_{\text{end}}
  With replacement: T = n \, t_{\text{end}}
  Mean life: \text{MTTF} = T / r
  Bound, fixed $r$: \text{MTTF} \ge 2T / \chi^2_{C;\, 2r}
  Bound, fixed time: \text{MTTF} \ge 2T / \chi^2_{C;\, 2r + 2}
  Success run: n \ge \ln(1 - C) / \ln R
Life data:
  Kaplan–Meier: R(t) = \prod_{t_i \le t} (1 - d_i / n_i)
  Greenwood: \text{SE} = R(t) \sqrt{\sum_{t_i \le t} \frac{d_i}{n_i (n_i - d_i)}}
  Median rank: F_i \approx (i - 0.3) / (n + 0.4)
Acceleration and growth:
  Arrhenius: \text{AF} = e^{(E_a / k)(1 / T_u - 1 / T_t)}
  Inverse power: \text{AF} = (S_t / S_u)^n
  Duane: M(t) = \frac{t / N(t)}{1 - \alpha}
  Crow–AMSAA: \beta = n / \sum \ln(T / t_i)
