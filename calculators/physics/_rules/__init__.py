"""The rules by which a spring is judged: numbers in, a safety and a status out, and no sentences.

The checks put an outcome into words, and the design search asks the same rules of many springs at
once. So each float or bool here may also be a numpy array, with an entry for each spring.
"""
