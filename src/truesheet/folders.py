"""The folders of a project that hold its sources. Internal."""

SOURCE_FOLDERS = ("catalog_src", "rules", "i18n", "themes")
