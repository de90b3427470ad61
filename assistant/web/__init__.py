"""The analyst's workbench in the browser. ``server.serve`` runs it.

Each browser has a ``Workspace`` on the server. A click sends an action, the action changes the workspace, and the page
is drawn again from it by templates that escape everything.
"""
