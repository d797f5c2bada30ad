plugins { java }

// MANUAL migrating.md#Gradle 2
