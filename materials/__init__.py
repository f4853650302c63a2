"""Material presets: their models, admin and public table."""
