"""Seeded random visits: a visitor takes steps, and after each the page must keep its promises."""
