"""From a document to statements whose figures carry their evidence."""
