"""The checks and remarks of a frequency study."""

from ..._kit.checks import Explained
from ..._kit.example import OWN_PEAKS_CHECK
from ..._kit.page import Page
from ..._kit.peaks import FEWEST_PEAKS, FURTHEST_REACH, RECORD_CHECKS
from ..._kit.phrases import phrase
from ..._kit.sheets import fits_table
from ..._kit.stray_peak import STRAY_CHECK
from ..._kit.thresholds import THRESHOLDS
from ..._record_rules import BAYES_ADVISED_BELOW
from .ranges import DATED, PRIOR_TABLE, bayes_curve

_NO_LOW_THRESHOLD = 'OR(TRIM([low_threshold])="",TRIM([low_threshold])="none",TRIM([low_threshold])="0")'

TESTS: dict[str, str | Explained] = {
    **OWN_PEAKS_CHECK,
    **RECORD_CHECKS,
    "The thresholds fit within their rows": fits_table("periods"),
    "The method is lmom or bayes": 'OR([bayes],[chosen]="lmom")',
    "The method can use every interval, threshold and row of the prior": Explained(
        f"OR([bayes],AND(COUNTA([record.upper:all],{THRESHOLDS},{PRIOR_TABLE})=0,{_NO_LOW_THRESHOLD}))",
        "The method lmom cannot use upper flows, thresholds, a low threshold or rows of a prior. Choose bayes on "
        "Inputs, or clear them.",
    ),
    "Each row of the prior has its mean and standard deviation, as numbers": (
        f"AND(COUNT([known.mean..sd:all])=2*[prior_rows],COUNTA({PRIOR_TABLE})=3*[prior_rows])"
    ),
    **STRAY_CHECK,
    "The distribution could be fitted (see Remarks on Checks)": Explained(
        "ISNUMBER([flood_100yr])", "The record could not be fitted: {remarks}."
    ),
    f"There are at least {FEWEST_PEAKS} peaks": f"[count]>={FEWEST_PEAKS}",
    "The confidence level and design life are filled in": (
        "AND(COUNT([confidence_level],[design_life])=2,[design_life]>0)"
    ),
    "The years can be read, and either every peak has one or none has": "ISNUMBER([tau])",
    "The 100-year flood lies within its limits": ("AND([hundred.lower]<=[flood_100yr],[flood_100yr]<=[hundred.upper])"),
    "Every return period has its design flood": "COUNT([floods.design:all])=ROWS([floods.design:all])",
    "Under lmom, the curve can reach the largest peak": Explained(
        "IF([bayes],TRUE,[top_chance]>0)",
        "The fitted curve has an upper bound below the peak of {top_peak peak}, so it rules out a flood that "
        "happened. Choose another distribution.",
    ),
    f"The flood to design for is no more than {FURTHEST_REACH} times the largest peak": Explained(
        "[reach]<=[most_reach]",
        "The flood to design for would be {reach 1} times the largest of these {count whole} peaks, which they "
        "cannot support. The best estimate of the 100-year flood is {flood_100yr flow}. {cure}",
    ),
    "The record has not exceeded the flood to design for too often": Explained(
        "[above_chance]>=[least_chance]",
        "Of these {gauged_count whole} peaks, {above_count whole} exceed the flood to design for, which is too many "
        "for a chance of 1 in 100 a year. Choose another distribution.",
    ),
}


def fit_remarks(page: Page) -> None:
    why = f'=IF([bayes],FLOODWHY("FLOODCURVE",{bayes_curve().arguments}),FLOODWHY("FLOODQ",{DATED},100,[dist]))'
    page.remark("remarks", "On the peaks and the fit", why, lines=4)
    coded = phrase(
        "Peaks coded as historic, inexact or altered ({coded_count whole} here) are fitted as ordinary years; the "
        "Bayesian method (bayes) allows for them. "
    )
    short = phrase("With only {count whole} peaks, the Bayesian method usually gives a steadier design flood.")
    pointer = f'=IF([bayes],"",IF([coded_count]>0,{coded},"")&IF([count]<{BAYES_ADVISED_BELOW},{short},""))'
    page.remark("pointer", "On the method", pointer, lines=4)
    of_bayes = (
        'IF([given.what:1]="rivers","Add years, historic floods, or a prior from the region.",'
        '"Choose the prior of rivers, or add years.")'
    )
    of_lmom = (
        '"Choose the Bayesian method (bayes, on Inputs), add years, or justify a distribution with two parameters."'
    )
    page.remark("cure", "If the design flood is too far above the peaks", f"=IF([bayes],{of_bayes},{of_lmom})", lines=2)
