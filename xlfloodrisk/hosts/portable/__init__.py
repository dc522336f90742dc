"""The closed-form functions as LAMBDA names, for Excel on a Mac or the web and for clients with no Python."""
