"""LibreOffice Calc, through an extension that talks to our Python over pipes."""
