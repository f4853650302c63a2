"""What a form hands to a calculation: plain values that know nothing of the form."""
