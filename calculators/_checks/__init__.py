"""Steps and checks that several calculators share. They take plain values, never a form."""
