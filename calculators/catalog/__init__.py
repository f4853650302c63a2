"""The calculators, a module each. Listing one here gives it its page, widget and JSON."""

from calculators.catalog import (
    compression_spring,
    critical_frequency,
    design_search,
    extension_spring,
    load_and_rate,
    modes,
    natural_frequency,
    rate_solver,
    shaped_spring,
    spring_constant,
    surge,
    surge_response,
    torsion_spring,
)

CALCULATORS = {
    module.CALCULATOR.slug: module.CALCULATOR
    for module in (
        natural_frequency,
        spring_constant,
        critical_frequency,
        surge,
        rate_solver,
        load_and_rate,
        modes,
        surge_response,
        compression_spring,
        extension_spring,
        torsion_spring,
        shaped_spring,
        design_search,
    )
}
