"""Steps and checks that several calculators share."""
