"""Trains Object Fill's network on scenes that it draws itself. It never reads an image."""
