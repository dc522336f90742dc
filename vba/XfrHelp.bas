Attribute VB_Name = "XfrHelp"
' Generated from the function declarations by python -m tools.regenerate. Do not edit.
Option Explicit
Option Private Module

Public Function XfrFunctionNames() As String
    XfrFunctionNames = " RISKN RISKM RISKCLUSTER DESIGNT ARITOAEP AEPTOARI EXPPROB EXPPROBINV EXPPROBK GEVADJ LNADJ GEVQ GEVP LMOMENTS PLOTPOS FLOODFIT FLOODQ FLOODP BANDWIDTH CRF PVF DISCFACTOR EAD EADPARTS EADSE OPTCAPACIT" & "Y COSTATRISK FLOODWHY FLOODVERSION "
End Function

Public Sub XfrDescribeAll()
    XfrDescribe "RISKN", "Chance of at least one exceedance of the T-year flood in n years.", Array( _
        "Return period in years, 1 or more.", _
        "Number of years.")
    XfrDescribe "RISKM", "Chance of m exceedances of the T-year flood in n years.", Array( _
        "Return period in years, 1 or more.", _
        "Number of years.", _
        "Number of exceedances.", _
        """exactly"" (default), ""at least"" or ""at most"".", _
        """binomial"" (default) or ""poisson"".")
    XfrDescribe "RISKCLUSTER", "Chance of m exceedances in n years when flood years cluster.", Array( _
        "Return period in years, 1 or more.", _
        "Number of years.", _
        "Number of exceedances.", _
        "Chance of a flood after a flood year, as a multiple of 1/T.", _
        "Whether the year before the first had a flood. Default FALSE.", _
        """exactly"" (default), ""at least"" or ""at most"".")
    XfrDescribe "DESIGNT", "Return period of the flood that has the given chance of being exceeded in n years.", Array( _
        "The accepted chance, as a fraction.", _
        "Number of years.")
    XfrDescribe "ARITOAEP", "Annual exceedance probability of a Poisson recurrence interval.", Array( _
        "Average recurrence interval in years.")
    XfrDescribe "AEPTOARI", "Poisson recurrence interval of an annual exceedance probability.", Array( _
        "Annual exceedance probability.")
    XfrDescribe "EXPPROB", "Expected probability of the flood of probability p, estimated from N years.", Array( _
        "Annual exceedance probability, as a fraction.", _
        "Years of record.", _
        """exact"" (default) or ""17b"" for equations 11-2.")
    XfrDescribe "EXPPROBINV", "Nominal probability whose expected probability, from N years, is p.", Array( _
        "Annual exceedance probability, as a fraction.", _
        "Years of record.")
    XfrDescribe "EXPPROBK", "Expected probability of the sample mean plus k standard deviations.", Array( _
        "Standard deviations above the mean.", _
        "Years of record.")
    XfrDescribe "GEVADJ", "Arnell's factor AF: (1 + AF) times the GEV flood fitted by method ""pwm"" has expected probability 1/T.", Array( _
        "Years of record.", _
        "Coefficient of variation of the annual peaks.", _
        "GEV shape, with Hosking's sign: negative is heavy-tailed.", _
        "Return period in years, above 1.", _
        """auto"" (default), ""table"", ""simulate"", ""3a"" or ""3b"".")
    XfrDescribe "LNADJ", "Factor AF: (1 + AF) times the fitted lognormal flood has expected probability 1/T.", Array( _
        "Years of record.", _
        "Coefficient of variation of the annual peaks.", _
        "Return period in years, above 1.")
    XfrDescribe "GEVQ", "The T-year flood of a GEV distribution.", Array( _
        "Return period in years, above 1.", _
        "GEV location.", _
        "GEV scale, above 0.", _
        "GEV shape, with Hosking's sign: negative is heavy-tailed, and 0 is the Gumbel.")
    XfrDescribe "GEVP", "Annual exceedance probability of x under a GEV distribution.", Array( _
        "A flow.", _
        "GEV location.", _
        "GEV scale, above 0.", _
        "GEV shape, with Hosking's sign: negative is heavy-tailed, and 0 is the Gumbel.")
    XfrDescribe "LMOMENTS", "Unbiased sample L-moments, as rows n, l1, l2, t, t3 and t4.", Array( _
        "Annual peak flows: one column or row, or two columns (year or date, flow).")
    XfrDescribe "PLOTPOS", "Exceedance probability at which to plot each peak, row for row.", Array( _
        "Annual peak flows: one column or row, or two columns (year or date, flow).", _
        """weibull"" (default), ""california"", ""hazen"", ""blom"", ""beard"", ""cunnane"", ""gringorten"", or a number a.")
    XfrDescribe "FLOODFIT", "Fitted parameters, as rows location, scale and shape, then the sample's n, mean and cv.", Array( _
        "Annual peak flows: one column or row, or two columns (year or date, flow).", _
        "Distribution: gev, gumbel. Default gev.", _
        "Estimator: lmom (default), pwm (Arnell's) or moments.")
    XfrDescribe "FLOODQ", "The T-year flood of the curve fitted to the peaks.", Array( _
        "Annual peak flows: one column or row, or two columns (year or date, flow).", _
        "Return period in years, above 1.", _
        "Distribution: gev, gumbel. Default gev.", _
        "Estimator: lmom (default), pwm (Arnell's) or moments.")
    XfrDescribe "FLOODP", "Annual exceedance probability of the flow x on the curve fitted to the peaks.", Array( _
        "Annual peak flows: one column or row, or two columns (year or date, flow).", _
        "A flow.", _
        "Distribution: gev, gumbel. Default gev.", _
        "Estimator: lmom (default), pwm (Arnell's) or moments.")
    XfrDescribe "BANDWIDTH", "Width of the textbook confidence band; 0.6 of it lies above the line.", Array( _
        "Standard deviation of the annual peaks.", _
        "Years of record.", _
        "Return period in years, above 1.", _
        "Two-sided confidence level, as a fraction. Default 0.9.")
    XfrDescribe "CRF", "Capital recovery factor: the payment at each year's end that repays a loan of 1.", Array( _
        "Discount rate as a fraction, a table of two columns (from year, rate), or ""green book"".", _
        "Years over which the capital is repaid.")
    XfrDescribe "PVF", "Present value of 1 a year for n years.", Array( _
        "Discount rate as a fraction, a table of two columns (from year, rate), or ""green book"".", _
        "Number of yearly payments.", _
        "When in the year: ""end"" (default), ""start"" or ""middle"".")
    XfrDescribe "DISCFACTOR", "Present value of 1 paid in the given year.", Array( _
        "Discount rate as a fraction, a table of two columns (from year, rate), or ""green book"".", _
        "Years from now.")
    XfrDescribe "EAD", "Expected annual damage: the area under damage against probability.", Array( _
        "Two columns: probability or return period, and damage. Or the first alone.", _
        "The damages, when they stand apart from the table's first column.", _
        "Between rows: ""linear"" in probability (default), ""log"" or ""step"".", _
        "Beyond the rarest row: ""none"" (default), ""flat"" or ""extend"".", _
        """none"" (default), or the probability at which damage is zero.")
    XfrDescribe "EADPARTS", "The parts of EAD, as rows frequent, table, tail and total, then sd of one year's damage.", Array( _
        "Two columns: probability or return period, and damage. Or the first alone.", _
        "The damages, when they stand apart from the table's first column.", _
        "Between rows: ""linear"" in probability (default), ""log"" or ""step"".", _
        "Beyond the rarest row: ""none"" (default), ""flat"" or ""extend"".", _
        """none"" (default), or the probability at which damage is zero.")
    XfrDescribe "EADSE", "Standard error of an EAD that rests on N years of record.", Array( _
        "Two columns: probability or return period, and damage. Or the first alone.", _
        "Years of record.", _
        "Beyond the rarest row: ""none"" (default), ""flat"" or ""extend"".")
    XfrDescribe "OPTCAPACITY", "The capacity of least total annual cost, as rows capacity, aep, cost, risk cost and total.", Array( _
        "The trial capacities.", _
        "Annual cost of building each capacity.", _
        "Annual exceedance probability of each capacity.", _
        "Cost of one flooding: one figure, or one for each capacity.")
    XfrDescribe "COSTATRISK", "The flood cost over n years that is exceeded with the given risk.", Array( _
        "Return period in years, 1 or more.", _
        "Number of years.", _
        "The accepted chance, as a fraction.", _
        "Cost of one flooding.", _
        "TRUE reads between whole numbers of floods. Default FALSE.")
    XfrDescribe "FLOODWHY", "For a call of the named function: the reason for its error, its warnings, or ""ok"".", Array( _
        "The function's name in quotes, such as ""EAD"".", _
        "That function's arguments.")
    XfrDescribe "FLOODVERSION", "The version of xlfloodrisk that calculated this cell.", Array()
End Sub
