"""How far a method is from the truth: larger bases, other exponents, and relativity."""
